using Indexer.Core.Graph;

namespace Indexer.Api.Tests;

/// <param name="Holds">Null for a filter that is ignored, since its variables are all left out.</param>
/// <param name="LeftOut">The types of those variables.</param>
internal sealed record RandomFilter(string Text, Predicate<JsonNode>? Holds, params IEnumerable<string> LeftOut)
{
    public string Variables => string.Join(' ', LeftOut.Distinct().Select(type => $"$no{type}: {type}"));
}

/// <summary>All rows of a list with a few of their fields, and random arguments on those fields.</summary>
internal sealed class RandomQueries(Random random, List<RandomColumn> columns, List<JsonNode> rows)
{
    private const int LongestList = 50;

    private (string Name, RandomColumn Column)? many;

    public List<JsonNode> Rows => rows;

    public static async Task<RandomQueries> LoadAsync(TestApi api, ConnectionField list, Random random)
    {
        var entity = list.Entity;
        List<RandomColumn> columns = [.. ColumnsOf(entity, via: null, random).Take(4)];
        foreach (var one in Shuffled(entity.Relations.Where(relation => relation.Arity == Arity.One), random).Take(2))
            columns.AddRange(ColumnsOf(one.Target, one.Name, random).Take(2));
        var fields = string.Join(' ', columns.Select(column => column.Selection).Prepend("id"));
        if (Shuffled(entity.Relations.Where(relation => relation.Arity == Arity.Many), random) is not [var many, ..])
            return new(random, columns, await api.AllAsync(list.Name, "", fields));

        var inner = ColumnsOf(many.Target, via: null, random).First();
        var nested = $"{many.Name}(first: {LongestList}) {{ totalCount nodes {{ {inner.Name} }} }}";
        var rows = await api.AllAsync(list.Name, "", $"{fields} {nested}");
        var areWhole = rows.TrueForAll(row => row[many.Name].Number("totalCount") <= LongestList);
        return new(random, columns, rows) { many = areWhole ? (many.Name, inner) : null };
    }

    public List<(RandomColumn Column, bool Descending)> Order() =>
        [
            .. Shuffled(columns.Where(column => column.IsOrdered), random)
                .Take(2)
                .Select(column => (column, random.Next(2) == 0)),
        ];

    public List<RandomColumn> Grouping() => [.. Shuffled(columns, random).Take(random.Next(1, 3))];

    public RandomFilter Filter(int depth = 2) =>
        random.Next(depth == 0 ? 3 : 8) switch
        {
            0 when many is var (name, column) => Quantified(name, column),
            < 4 => Comparison(Pick(columns), rows),
            4 => Not(Filter(depth - 1)),
            5 => Combined("and", [Filter(depth - 1), Filter(depth - 1)], Enumerable.All),
            _ => Combined("or", [Filter(depth - 1), Filter(depth - 1)], Enumerable.Any),
        };

    private static List<T> Shuffled<T>(IEnumerable<T> items, Random random) => [.. items.OrderBy(_ => random.Next())];

    private static IEnumerable<RandomColumn> ColumnsOf(Entity entity, string? via, Random random)
    {
        var names = new FieldNames(entity);
        var exact = entity.Leaves.Where(leaf => leaf.Scalar.IsSimple && leaf.Scalar != Scalar.Float);
        return Shuffled(exact, random).Select(leaf => new RandomColumn(via, names[leaf], leaf.Scalar));
    }

    private static RandomFilter Not(RandomFilter inner) =>
        new($"{{ not: {inner.Text} }}", inner.Holds is { } holds ? row => !holds(row) : null, inner.LeftOut);

    private static RandomFilter Combined(
        string connective,
        RandomFilter[] parts,
        Func<IEnumerable<RandomFilter>, Func<RandomFilter, bool>, bool> combine
    )
    {
        var given = Array.FindAll(parts, part => part.Holds is not null);
        return new(
            $"{{ {connective}: [{string.Join(' ', parts.Select(part => part.Text))}] }}",
            given.Length == 0 ? null : row => combine(given, part => part.Holds!(row)),
            parts.SelectMany(part => part.LeftOut)
        );
    }

    private T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    private RandomFilter Quantified(string name, RandomColumn column)
    {
        List<JsonNode> Related(JsonNode row) => row[name].List("nodes");
        var inner = Comparison(column, [.. rows.SelectMany(Related)]);
        var (quantifier, holds) = Pick<(string, Predicate<JsonNode>)>([
            ("some", row => Related(row).Exists(inner.Holds!)),
            ("none", row => !Related(row).Exists(inner.Holds!)),
            ("every", row => Related(row).TrueForAll(inner.Holds!)),
        ]);
        return new(
            $"{{ {name}: {{ {quantifier}: {inner.Text} }} }}",
            inner.Holds is null ? null : holds,
            inner.LeftOut
        );
    }

    private RandomFilter Comparison(RandomColumn column, List<JsonNode> among)
    {
        if (random.Next(6) == 0)
            return new(column.Input($"{{ eq: $no{column.Scalar.Name} }}"), Holds: null, column.Scalar.Name);

        List<(string Text, Predicate<JsonNode?> Holds)> choices = [("isNull: true", value => value is null)];
        if (among.Count > 0 && column.ValueOf(Pick(among)) is { } operand)
        {
            var literal = column.Literal(operand);
            int? Sign(JsonNode? value) => value is null ? null : column.CompareValues(value, operand);
            choices.Add(($"eq: {literal}", value => Sign(value) == 0));
            choices.Add(($"neq: {literal}", value => Sign(value) != 0));
            choices.Add(($"in: [{literal}]", value => Sign(value) == 0));
            choices.Add(($"notIn: [{literal}]", value => Sign(value) != 0));
            if (column.IsOrdered && column.Scalar != Scalar.Boolean)
                choices.AddRange(
                    ($"gt: {literal}", value => Sign(value) > 0),
                    ($"lte: {literal}", value => Sign(value) <= 0)
                );
        }
        var (text, holds) = Pick(choices);
        return new(column.Input($"{{ {text} }}"), row => column.IsReached(row) && holds(column.ValueOf(row)));
    }
}
