using HotChocolate;
using HotChocolate.Execution;
using HotChocolate.Execution.Processing;
using HotChocolate.Resolvers;
using HotChocolate.Types;

namespace Indexer.Api.Reading;

/// <summary>
/// Resolves all that lies below a root field, a field at a time for all its parents, so that each field costs one
/// statement. HotChocolate 16.7's own batch resolvers cannot do this: they mix up aliases, and never finish when two
/// root fields overlap.
/// </summary>
internal sealed class Resolution(IResolverContext context, Snapshot snapshot)
{
    public static ValueTask<object?> OfRootAsync(IResolverContext context, Field field) =>
        new Resolution(context, Operations.SnapshotOf(context)).OfRootAsync(field, source: field);

    /// <summary>
    /// A subscription must hold no transaction while it waits, so each of its events has a snapshot of its own.
    /// </summary>
    public static async ValueTask<object?> OfEventAsync(IResolverContext context, Field field)
    {
        await using var snapshot = Operations.SnapshotOf(context).ForEvent();
        return await new Resolution(context, snapshot).OfRootAsync(field, context.GetEventMessage<object>());
    }

    private async ValueTask<object?> OfRootAsync(Field field, object source)
    {
        var root = new Resolved(source) { Copies = 1 };
        await ResolveAsync(context.Selection, field, [root]);
        return root.ValueOf(context.Selection, field);
    }

    private async Task ResolveAsync(Selection selection, Field field, IReadOnlyCollection<Resolved> parents)
    {
        var type = selection.IsLeaf ? null : selection.TypeOfValue(context.Variables);
        var objects = new Objects(type);
        var values = await ValuesAsync(selection, field, [.. parents.Select(parent => parent.Source)]);
        foreach (var (parent, value) in parents.Zip(values))
        {
            var isPlain = selection.IsLeaf || value is null or Exception;
            snapshot.Size.Add(selection.ResponseName, isPlain ? value : null, parent.Copies);
            parent.Set(selection, isPlain ? value : objects.Add(value!, selection.IsList, parent.Copies));
        }
        if (objects.All.Count == 0)
            return;

        foreach (var child in context.GetSelections(type!, selection).ToList())
        {
            var childField = child.Ours();
            if (childField is not null && Resolved.IsAhead(child, childField))
                await ResolveAsync(child, childField, objects.All);
            else
                Count(child, childField, objects.All);
        }
    }

    /// <param name="field">Null for <c>__typename</c>.</param>
    private void Count(Selection selection, Field? field, IEnumerable<Resolved> parents)
    {
        foreach (var parent in parents)
        {
            var value = field is null ? parent.Type!.Name : field.Read!(parent.Source);
            snapshot.Size.Add(selection.ResponseName, value, parent.Copies);
        }
    }

    // A failure stands in for the value, so that HotChocolate reports it at the field's own path.
    private async Task<List<object?>> ValuesAsync(Selection selection, Field field, object[] parents)
    {
        try
        {
            var batch = new Batch(context, selection, parents, snapshot);
            return [.. field.Load is { } load ? await load(batch) : parents.Select(field.Read!)];
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            var reported = failure is BadArgumentException ? Refusal.BadInput(failure.Message) : failure;
            return [.. parents.Select(_ => reported)];
        }
    }

    /// <summary>The distinct objects that one field gives for all its parents.</summary>
    private sealed class Objects(ObjectType? type)
    {
        private readonly Dictionary<object, Resolved> bySource = new(ReferenceEqualityComparer.Instance);

        public Dictionary<object, Resolved>.ValueCollection All => bySource.Values;

        public object Add(object value, bool isList, long copies) =>
            isList ? ((IEnumerable<object>)value).Select(item => Add(item, copies)).ToList() : Add(value, copies);

        private Resolved Add(object source, long copies)
        {
            var resolved = bySource.GetValueOrDefault(source) ?? (bySource[source] = new(source, type));
            resolved.Copies += copies;
            return resolved;
        }
    }
}
