using HotChocolate.Execution.Processing;
using HotChocolate.Language;
using HotChocolate.Resolvers;
using Microsoft.Extensions.DependencyInjection;

namespace Indexer.Api;

/// <summary>An object of the answer, with the values of those of its fields that were resolved ahead.</summary>
internal sealed class Resolved(object source)
{
    private readonly List<(Selection Selection, object? Value)> fields = [];

    public object Source { get; } = source;

    public object? this[Selection selection]
    {
        get =>
            fields.Find(known => known.Selection == selection).Value switch
            {
                Exception failure => throw failure,
                var value => value,
            };
        set => fields.Add((selection, value));
    }
}

/// <summary>
/// Resolves all that lies below a root field, a field at a time for all its parents, so that each field costs one statement.
/// HotChocolate 16.7's own batch resolvers cannot do this: they mix up aliases, and never finish when two root fields overlap.
/// </summary>
internal sealed class Resolution(IResolverContext context, Snapshot snapshot)
{
    public static async ValueTask<object?> OfRootAsync(IResolverContext context, Field field, object parent)
    {
        // A subscription must hold no transaction while it waits, so each of its events has a snapshot of its own.
        await using var own =
            context.Operation.Kind == OperationType.Query
                ? null
                : context.Services.GetRequiredService<Store>().ForQuery();
        var root = new Resolved(parent);
        await new Resolution(context, own ?? (Snapshot)context.ContextData[nameof(Snapshot)]!).ResolveAsync(
            context.Selection,
            field,
            [root]
        );
        return root[context.Selection];
    }

    public static bool IsAhead(Selection selection, Field field) => field.Load is not null || !selection.IsLeaf;

    private async Task ResolveAsync(Selection selection, Field field, IReadOnlyCollection<Resolved> parents)
    {
        var objects = new Dictionary<object, Resolved>(ReferenceEqualityComparer.Instance);
        Resolved Share(object source) => objects.GetValueOrDefault(source) ?? (objects[source] = new(source));
        foreach (
            var (parent, value) in parents.Zip(
                await ValuesAsync(selection, field, [.. parents.Select(parent => parent.Source)])
            )
        )
            parent[selection] =
                selection.IsLeaf || value is null or Exception ? value
                : selection.IsList ? ((IEnumerable<object>)value).Select(Share).ToList()
                : Share(value);
        if (objects.Count == 0)
            return;
        foreach (
            var (child, childField) in context
                .FieldsBelow(selection)
                .Where(child => IsAhead(child.Selection, child.Field))
        )
            await ResolveAsync(child, childField, objects.Values);
    }

    // A failure stands in for the value, so that HotChocolate reports it at the field's own path.
    private async Task<List<object?>> ValuesAsync(Selection selection, Field field, object[] parents)
    {
        try
        {
            return
            [
                .. field.Load is { } load
                    ? await load(new Batch(context, selection, parents, snapshot))
                    : parents.Select(field.Read!),
            ];
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return [.. parents.Select(_ => failure)];
        }
    }
}
