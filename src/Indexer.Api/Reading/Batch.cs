using HotChocolate.Execution.Processing;
using HotChocolate.Language;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using Microsoft.Extensions.DependencyInjection;

namespace Indexer.Api;

/// <summary>One field of a query, with all the parents that it is asked of. It reads for all of them in one statement.</summary>
internal sealed class Batch
{
    private const string Place = "#";

    private readonly IReadOnlyList<IResolverContext> contexts;
    private readonly IResolverContext context;

    private Batch(IReadOnlyList<IResolverContext> contexts, Snapshot snapshot)
    {
        this.contexts = contexts;
        context = contexts[0];
        Snapshot = snapshot;
    }

    public Snapshot Snapshot { get; }

    public CancellationToken Cancel => context.RequestAborted;

    public static async Task<T> RunAsync<T>(IReadOnlyList<IResolverContext> contexts, Func<Batch, Task<T>> load)
    {
        if (contexts[0].Operation.Kind == OperationType.Query)
            return await load(new Batch(contexts, (Snapshot)contexts[0].ContextData[nameof(Snapshot)]!));
        // A subscription must hold no transaction while it waits.
        await using var snapshot = contexts[0].Services.GetRequiredService<Store>().ForQuery();
        return await load(new Batch(contexts, snapshot));
    }

    public T Service<T>() where T : notnull => context.Services.GetRequiredService<T>();

    public T[] Parents<T>() => [.. contexts.Select(parent => parent.Parent<T>())];

    /// <summary>An argument's value; null if it is null, absent, or not one of this field's.</summary>
    public IValueNode? Literal(string argument) =>
        context.Selection.Field.Arguments.ContainsField(argument) && context.ArgumentLiteral<IValueNode>(argument) is not NullValueNode and var value ? value : null;

    public string? Text(string argument, Scalar scalar) => Literal(argument)?.Text(scalar);

    public long? Number(string argument) => (Literal(argument) as IntValueNode)?.ToInt64();

    public bool Flag(string argument) => Literal(argument) is BooleanValueNode { Value: true };

    public T? Member<T>(string argument) where T : struct, Enum => Literal(argument)?.Value is string word ? (T)SnakeCase.Parse(typeof(T), word) : null;

    /// <summary>The fields that the query selects below this one, at a path of field names.</summary>
    public List<Field> Selected(params string[] path)
    {
        var selections = Below([context.Selection]);
        foreach (var name in path)
            selections = Below(selections.Where(selection => selection.Field.Name == name));
        return [.. selections.Select(selection => selection.Field.Features.Get<Field>()).OfType<Field>()];
    }

    /// <summary>The columns that the fields at a path need.</summary>
    public IEnumerable<Leaf> Wanted(params string[] path) => Selected(path).SelectMany(field => field.Needs);

    public Statement NewStatement(Moment? asOf = null) => new(Service<Store>().Catalog, asOf);

    /// <summary>Runs a query once for each distinct key among the parents, all in one statement, and returns each parent's rows.</summary>
    /// <param name="write">Writes the query for one parent, whose key columns are in the scope that it is given.</param>
    public async Task<List<Node>[]> ReadAsync(IReadOnlyList<Node?> parents, IReadOnlyList<Leaf> keys, Moment? asOf, Func<Statement, Scope, Select> write)
    {
        var distinct = new List<Node?>();
        var places = new Dictionary<string, int>();
        var placeOfParent = parents.Select(parent =>
        {
            var key = string.Join('\0', keys.Select(leaf => parent!.Text(leaf.Column) is { } text ? "=" + text : ""));
            if (places.TryAdd(key, distinct.Count))
                distinct.Add(parent);
            return places[key];
        }).ToList();

        var sql = NewStatement(asOf);
        if (distinct is [var only])
        {
            // With the values in sight, the planner knows how common they are.
            var bound = new Dictionary<Leaf, string>();
            var rows = await sql.RunAsync(Snapshot, write(sql, leaf => bound.GetValueOrDefault(leaf) ?? (bound[leaf] = sql.Bind(leaf.Scalar, only!.Text(leaf.Column)))), Cancel);
            return [.. parents.Select(_ => rows)];
        }

        var arrays = string.Join(", ", keys.Select(leaf => sql.BindAll(leaf.Scalar, distinct.Select(parent => parent!.Text(leaf.Column)))));
        var one = write(sql, leaf => $"k.\"{leaf.Column}\"");
        var all = new Select(
            [(Place, "k.place"), .. one.Columns.Select((column, i) => (column.Name, $"x.c{i}"))],
            $"""
            from unnest({arrays}) with ordinality k({string.Join(", ", keys.Select(leaf => $"\"{leaf.Column}\""))}, place),
            lateral (select {string.Join(", ", one.Columns.Select((column, i) => $"{column.Sql} as c{i}"))} {one.Rest}) x
            """);
        var found = distinct.ConvertAll(_ => new List<Node>());
        foreach (var row in await sql.RunAsync(Snapshot, all, Cancel))
            found[(int)row.Number(Place) - 1].Add(row);
        return [.. placeOfParent.Select(place => found[place])];
    }

    private List<Selection> Below(IEnumerable<Selection> selections)
    {
        var below = new List<Selection>();
        foreach (var selection in selections)
        {
            foreach (var child in context.GetSelections((ObjectType)selection.Type.NamedType(), selection))
                below.Add(child);
        }
        return below;
    }
}
