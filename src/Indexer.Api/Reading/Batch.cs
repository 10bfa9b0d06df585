using HotChocolate.Language;
using Microsoft.Extensions.DependencyInjection;

namespace Indexer.Api.Reading;

/// <summary>
/// One field of a query, with all the parents that it is asked of. It reads for all of them in one statement.
/// </summary>
internal sealed class Batch(Resolution resolution, AskedField asked, object[] sources)
{
    private const string Place = "#";

    public ApiSchema Schema => field ??= Service<ApiSchema>();

    public Snapshot Snapshot => resolution.Snapshot;

    public CancellationToken Cancel => resolution.Cancel;

    public T Service<T>()
        where T : notnull => resolution.Services.GetRequiredService<T>();

    public T[] Parents<T>() => [.. sources.Cast<T>()];

    /// <summary>An argument's value; null if it is null, absent, or not one of this field's.</summary>
    public IValueNode? Literal(string argument) => asked.Literal(argument);

    public string? Text(string argument, Scalar scalar) => Literal(argument)?.Text(scalar);

    public long? Number(string argument) => (Literal(argument) as IntValueNode)?.ToInt64();

    public bool Flag(string argument) => Literal(argument) is BooleanValueNode { Value: true };

    public T? Member<T>(string argument)
        where T : struct, Enum => Literal(argument)?.Value is string word ? (T)SnakeCase.Parse(typeof(T), word) : null;

    /// <summary>The values of the arguments that a protocol declared.</summary>
    public ArgumentValues Arguments() => new(argument => Text(argument.Name, argument.Scalar));

    /// <summary>The fields that the query selects below this one, at a path of field names.</summary>
    public List<Field> Selected(params IEnumerable<string> path)
    {
        var below = asked.Below;
        foreach (var name in path)
            below = [.. below.Where(child => child.Field?.Name == name).SelectMany(child => child.Below)];
        return [.. below.Select(child => child.Field).OfType<Field>()];
    }

    /// <summary>The columns that the fields at a path need.</summary>
    public IEnumerable<Leaf> Wanted(params IEnumerable<string> path) => Selected(path).SelectMany(field => field.Needs);

    public async ValueTask<Statement> NewStatementAsync(Moment? asOf = null)
    {
        var chains = await Snapshot.ChainsAsync(Cancel);
        return new(Schema, Snapshot, new(asOf?.Chains ?? chains), asOf);
    }

    /// <summary>
    /// Runs a query for each distinct key among the parents, in one statement, and returns each parent's rows.
    /// </summary>
    /// <param name="write">
    /// Writes the query for one parent, whose key columns are in the scope that it is given.
    /// </param>
    public async Task<List<Node>[]> ReadAsync(
        IReadOnlyList<Node?> parents,
        IReadOnlyList<Leaf> keys,
        Moment? asOf,
        Func<Statement, Scope, Select> write
    )
    {
        var (distinct, placeOfParent) = ByKey(parents, keys);
        var sql = await NewStatementAsync(asOf);
        if (distinct is [var only])
        {
            var rows = await sql.RunAsync(write(sql, BoundColumns(sql, only)), Cancel);
            return [.. parents.Select(_ => rows)];
        }

        var found = distinct.ConvertAll(_ => new List<Node>());
        foreach (var row in await sql.RunAsync(ForEach(sql, distinct, keys, write), Cancel))
            found[(int)row.Number(Place) - 1].Add(row);
        return [.. placeOfParent.Select(place => found[place])];
    }

    private static (List<Node?> Distinct, List<int> PlaceOfParent) ByKey(
        IReadOnlyList<Node?> parents,
        IReadOnlyList<Leaf> keys
    )
    {
        List<Node?> distinct = [];
        List<int> placeOfParent = [];
        Dictionary<string, int> places = [];
        foreach (var parent in parents)
        {
            var key = string.Join('\0', keys.Select(leaf => parent!.Text(leaf.Column) is { } text ? "=" + text : ""));
            if (places.TryAdd(key, distinct.Count))
                distinct.Add(parent);
            placeOfParent.Add(places[key]);
        }
        return (distinct, placeOfParent);
    }

    // With the values in sight, the planner knows how common they are.
    private static Scope BoundColumns(Statement sql, Node? parent)
    {
        Dictionary<Leaf, string> bound = [];
        return leaf =>
            bound.GetValueOrDefault(leaf) ?? (bound[leaf] = sql.Bind(leaf.Scalar, parent!.Text(leaf.Column)));
    }

    private static Select ForEach(
        Statement sql,
        List<Node?> parents,
        IReadOnlyList<Leaf> keys,
        Func<Statement, Scope, Select> write
    )
    {
        var arrays = keys.Select(leaf => sql.BindAll(leaf.Scalar, parents.Select(parent => parent!.Text(leaf.Column))));
        var owners = $"unnest({string.Join(", ", arrays)}) with ordinality";
        var ownerColumns = string.Join(", ", keys.Select(leaf => leaf.Quoted()));
        var one = write(sql, leaf => $"_owner.{leaf.Quoted()}");
        var numbered = one with
        {
            Columns = [.. one.Columns.Select((column, i) => (column.Name, $"{column.Sql} as c{i}"))],
        };
        return new(
            [(Place, "_owner._place"), .. one.Columns.Select((column, i) => (column.Name, $"_found.c{i}"))],
            $"from {owners} _owner({ownerColumns}, _place), lateral ({numbered}) _found"
        );
    }
}
