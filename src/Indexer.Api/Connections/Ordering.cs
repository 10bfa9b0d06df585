using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using HotChocolate.Language;

namespace Indexer.Api;

internal enum SortDirection
{
    Asc,
    Desc,
}

/// <summary>A total order of an entity's rows, and the cursors that name places in it.</summary>
internal sealed record Ordering(Entity Entity, IReadOnlyList<Sort> Sorts, bool NullsFirst = false)
{
    public IEnumerable<Leaf> Leaves => Sorts.Select(sort => sort.Leaf);

    // Tells a cursor of this list and order from any other.
    private string Signature =>
        field ??= Base64Url.EncodeToString(
            SHA256
                .HashData(
                    Encoding.UTF8.GetBytes(
                        Entity.Name + string.Concat(Sorts.Select(sort => sort.Leaf.Column + sort.Descending))
                    )
                )
                .AsSpan(0, 6)
        );

    public static void Define(Graph graph, Entity entity) =>
        graph.Input(
            $"{entity.Name}Order",
            $"One step of an order of {entity.Name} rows. Give one field; the next step breaks its ties.",
            () =>
                entity
                    .Leaves.Where(leaf => leaf.Scalar.Element is null)
                    .Select(leaf => new Input(
                        entity.NameOf(leaf),
                        graph.Enum<SortDirection>("Rising or falling. Nulls come last in both."),
                        leaf.Description
                    ))
        );

    public static Ordering Of(Entity entity, IValueNode? orderBy)
    {
        var asked = new List<Sort>();
        foreach (var step in orderBy?.Items() ?? [])
        {
            // An input object's fields have no order, so one with several could not say which comes first.
            if (step.Given().Skip(1).Any())
                throw Refusal.BadInput("Each item of orderBy takes one field. Write [{ a: ASC }, { b: DESC }].");
            asked.AddRange(
                step.Given()
                    .Select(field => new Sort(
                        entity.Leaves.Single(leaf => entity.NameOf(leaf) == field.Name),
                        field.Value.Value is "DESC"
                    ))
            );
        }
        // Ties run the same way as the last step, so that one row comparison, which an index can serve, finds a page.
        var ties = entity.NaturalOrder.Select(sort =>
            asked is [.., var last] ? sort with { Descending = last.Descending } : sort
        );
        return new(entity, [.. asked.Concat(ties).DistinctBy(sort => sort.Leaf)]);
    }

    public Ordering Reversed() =>
        new(Entity, [.. Sorts.Select(sort => sort with { Descending = !sort.Descending })], !NullsFirst);

    public string Sql(Scope row) =>
        string.Join(
            ", ",
            Sorts.Select(sort =>
                row(sort.Leaf)
                + (sort.Descending ? " desc" : "")
                + (
                    !sort.Leaf.IsNullable ? ""
                    : NullsFirst ? " nulls first"
                    : " nulls last"
                )
            )
        );

    public string CursorOf(Node node) =>
        Cursors.Encode<string?[]>([Signature, .. Leaves.Select(leaf => node.Text(leaf.Column))]);

    /// <summary>The values that a cursor holds; null for no cursor.</summary>
    public string?[]? Parse(string? cursor)
    {
        if (cursor is null)
            return null;
        if (
            Cursors.Decode<string?[]>(cursor) is not [var signature, .. var texts]
            || signature != Signature
            || texts.Length != Sorts.Count
        )
            throw Invalid();
        return
        [
            .. Leaves.Zip(texts, (leaf, text) =>
                text is null && leaf.IsNullable
                    ? null
                    : leaf.Scalar.Normalize(text ?? throw Invalid()) ?? throw Invalid()
            ),
        ];
    }

    /// <summary>The condition that a row comes after the place.</summary>
    public string After(Statement sql, Scope row, string?[]? place)
    {
        if (place is null)
            return "true";
        var values = Sorts.Zip(place, (sort, text) => text is null ? null : sql.Bind(sort.Leaf.Scalar, text)).ToList();
        var uniform = Sorts.TakeWhile(sort => sort.Descending == Sorts[0].Descending && !sort.Leaf.IsNullable).Count();
        string Compare(string orEqual) =>
            $"({string.Join(", ", Leaves.Take(uniform).Select(row.Invoke))}) {Beyond(Sorts[0])}{orEqual} ({string.Join(", ", values.Take(uniform))})";
        if (uniform == Sorts.Count)
            return Compare("");

        var condition = "false";
        foreach (var (sort, value) in Sorts.Zip(values).Reverse())
        {
            var column = row(sort.Leaf);
            condition = value is null
                ? $"({(NullsFirst ? $"{column} is not null or " : "")}{column} is null and {condition})"
                : $"({column} {Beyond(sort)} {value}{(sort.Leaf.IsNullable && !NullsFirst ? $" or {column} is null" : "")} or {column} = {value} and {condition})";
        }
        // The leading bound adds nothing to the meaning, but an index can start from it.
        return uniform == 0 ? condition : $"{Compare("=")} and {condition}";
    }

    private static string Beyond(Sort sort) => sort.Descending ? "<" : ">";

    private static HotChocolate.GraphQLException Invalid() =>
        Refusal.BadInput(
            "This cursor is not valid here. Pass a cursor from the same list with the same orderBy, unchanged."
        );
}
