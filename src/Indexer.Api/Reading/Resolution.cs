using HotChocolate;
using HotChocolate.Resolvers;
using HotChocolate.Types;

namespace Indexer.Api.Reading;

/// <summary>
/// Resolves all that lies below a root field, a field at a time for all its parents, so that each field costs one
/// statement. HotChocolate 16.7's own batch resolvers cannot do this: they mix up aliases, and never finish when two
/// root fields overlap.
/// </summary>
internal sealed record Resolution(IServiceProvider Services, Snapshot Snapshot, CancellationToken Cancel)
{
    public static Resolution In(IResolverContext context) =>
        new(context.Services, Operations.SnapshotOf(context), context.RequestAborted);

    public static ValueTask<object?> OfRootAsync(IResolverContext context, Field field) =>
        In(context).OfRootAsync(context, source: field);

    /// <summary>
    /// A subscription must hold no transaction while it waits, so each of its events has a snapshot of its own.
    /// </summary>
    public static async ValueTask<object?> OfEventAsync(IResolverContext context)
    {
        await using var snapshot = Operations.SnapshotOf(context).ForEvent();
        var resolution = In(context) with { Snapshot = snapshot };
        return await resolution.OfRootAsync(context, context.GetEventMessage<object>());
    }

    /// <summary>Resolves these fields of some objects, and all that lies below them.</summary>
    public async Task ResolveAsync(List<AskedField> fields, IReadOnlyCollection<Resolved> parents)
    {
        foreach (var asked in fields)
        {
            if (asked.Field is { } field && Resolved.IsAhead(asked.Selection, field))
                await ResolveAsync(asked, parents);
            else
                Count(asked, parents);
        }
    }

    private async ValueTask<object?> OfRootAsync(IResolverContext context, object source)
    {
        var root = new Resolved(source) { Copies = 1 };
        var asked = AskedField.Of(context.Selection, context.Variables);
        await ResolveAsync(asked, [root]);
        return root.ValueOf(asked);
    }

    private async Task ResolveAsync(AskedField asked, IReadOnlyCollection<Resolved> parents)
    {
        var selection = asked.Selection;
        var objects = new Objects(asked.Type);
        var values = await ValuesAsync(asked, [.. parents.Select(parent => parent.Source)]);
        foreach (var (parent, value) in parents.Zip(values))
        {
            var isPlain = selection.IsLeaf || value is null or Exception;
            Snapshot.Size.Add(selection.ResponseName, isPlain ? value : null, parent.Copies);
            parent.Set(selection, isPlain ? value : objects.Add(value!, selection.IsList, parent.Copies));
        }
        if (objects.All.Count > 0)
            await ResolveAsync(asked.Below, objects.All);
    }

    private void Count(AskedField asked, IEnumerable<Resolved> parents)
    {
        foreach (var parent in parents)
            Snapshot.Size.Add(asked.Selection.ResponseName, parent.ValueOf(asked), parent.Copies);
    }

    // A failure stands in for the value, so that HotChocolate reports it at the field's own path.
    private async Task<List<object?>> ValuesAsync(AskedField asked, object[] parents)
    {
        var field = asked.Field!;
        try
        {
            return [.. field.Load is { } load ? await load(new(this, asked, parents)) : parents.Select(field.Read!)];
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
