using HotChocolate.Execution.Processing;
using HotChocolate.Language;
using HotChocolate.Resolvers;

namespace Indexer.Api;

/// <summary>One field of a query, with all the parents that it is asked of. It reads for all of them in one statement.</summary>
/// <param name="context">The root field's.</param>
internal sealed class Batch(IResolverContext context, Selection selection, object[] sources, Snapshot snapshot)
{
    private const string Place = "#";

    public Snapshot Snapshot { get; } = snapshot;

    public CancellationToken Cancel => context.RequestAborted;

    public T Service<T>()
        where T : notnull => context.Service<T>();

    public T[] Parents<T>() => [.. sources.Cast<T>()];

    /// <summary>An argument's value; null if it is null, absent, or not one of this field's.</summary>
    public IValueNode? Literal(string argument) => selection.Literal(argument, context.Variables);

    public string? Text(string argument, Scalar scalar) => Literal(argument)?.Text(scalar);

    public long? Number(string argument) => (Literal(argument) as IntValueNode)?.ToInt64();

    public bool Flag(string argument) => Literal(argument) is BooleanValueNode { Value: true };

    public T? Member<T>(string argument)
        where T : struct, Enum => Literal(argument)?.Value is string word ? (T)SnakeCase.Parse(typeof(T), word) : null;

    /// <summary>The fields that the query selects below this one, at a path of field names.</summary>
    public List<Field> Selected(params string[] path)
    {
        var below = context.FieldsBelow(selection);
        foreach (var name in path)
            below =
            [
                .. below
                    .Where(child => child.Field.Name == name)
                    .SelectMany(child => context.FieldsBelow(child.Selection)),
            ];
        return below.ConvertAll(child => child.Field);
    }

    /// <summary>The columns that the fields at a path need.</summary>
    public IEnumerable<Leaf> Wanted(params string[] path) => Selected(path).SelectMany(field => field.Needs);

    public Statement NewStatement(Moment? asOf = null) => new(Service<Store>().Catalog, asOf);

    /// <summary>Runs a query once for each distinct key among the parents, all in one statement, and returns each parent's rows.</summary>
    /// <param name="write">Writes the query for one parent, whose key columns are in the scope that it is given.</param>
    public async Task<List<Node>[]> ReadAsync(
        IReadOnlyList<Node?> parents,
        IReadOnlyList<Leaf> keys,
        Moment? asOf,
        Func<Statement, Scope, Select> write
    )
    {
        var distinct = new List<Node?>();
        var places = new Dictionary<string, int>();
        var placeOfParent = parents
            .Select(parent =>
            {
                var key = string.Join(
                    '\0',
                    keys.Select(leaf => parent!.Text(leaf.Column) is { } text ? "=" + text : "")
                );
                if (places.TryAdd(key, distinct.Count))
                    distinct.Add(parent);
                return places[key];
            })
            .ToList();

        var sql = NewStatement(asOf);
        if (distinct is [var only])
        {
            // With the values in sight, the planner knows how common they are.
            var bound = new Dictionary<Leaf, string>();
            var rows = await sql.RunAsync(
                Snapshot,
                write(sql, leaf =>
                    bound.GetValueOrDefault(leaf) ?? (bound[leaf] = sql.Bind(leaf.Scalar, only!.Text(leaf.Column)))
                ),
                Cancel
            );
            return [.. parents.Select(_ => rows)];
        }

        var arrays = string.Join(
            ", ",
            keys.Select(leaf => sql.BindAll(leaf.Scalar, distinct.Select(parent => parent!.Text(leaf.Column))))
        );
        var one = write(sql, leaf => $"k.\"{leaf.Column}\"");
        var all = new Select(
            [(Place, "k.place"), .. one.Columns.Select((column, i) => (column.Name, $"x.c{i}"))],
            $"""
            from unnest({arrays}) with ordinality k({string.Join(
                ", ",
                keys.Select(leaf => $"\"{leaf.Column}\"")
            )}, place),
            lateral (select {string.Join(
                ", ",
                one.Columns.Select((column, i) => $"{column.Sql} as c{i}")
            )} {one.Rest}) x
            """
        );
        var found = distinct.ConvertAll(_ => new List<Node>());
        foreach (var row in await sql.RunAsync(Snapshot, all, Cancel))
            found[(int)row.Number(Place) - 1].Add(row);
        return [.. placeOfParent.Select(place => found[place])];
    }
}
