using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace Indexer.Api.Connections;

internal sealed record Sort(ColumnPath Column, bool Descending)
{
    public static Sort By(Leaf leaf, bool descending = false) => new(ColumnPath.Of(leaf), descending);

    /// <summary>The operator that holds between a later value and an earlier one.</summary>
    public string Beyond => Descending ? "<" : ">";
}

/// <summary>A total order of an entity's rows, and the cursors that name places in it.</summary>
internal sealed class Ordering(Entity entity, IReadOnlyList<Sort> sorts, bool nullsFirst = false)
{
    private const int SignatureBytes = 6;

    public IEnumerable<ColumnPath> Columns => sorts.Select(sort => sort.Column);

    // Tells a cursor of this list and order from any other.
    private string Signature =>
        field ??= Sign(entity.Name + string.Concat(sorts.Select(sort => sort.Column.Name + sort.Descending)));

    public static bool IsNewestFirst(Entity entity) => entity.Table!.Kind is TableKind.History or TableKind.Operational;

    /// <summary>What was asked for, with its ties broken by time and key.</summary>
    public static Ordering Of(Entity entity, IReadOnlyList<Sort> asked)
    {
        // Ties run the same way as the last step, so that one row comparison, which an index can serve, finds a page.
        var ties = Natural(entity, asked is [.., var last] ? last.Descending : IsNewestFirst(entity));
        return new(entity, [.. asked.Concat(ties).DistinctBy(sort => sort.Column.Name)]);
    }

    /// <summary>For a relation that is no connection. One to one row takes the newest, if several match.</summary>
    public static Ordering Of(Relation relation) =>
        new(
            relation.Target,
            [.. Natural(relation.Target, relation.Arity == Arity.One && IsNewestFirst(relation.Target))]
        );

    public Ordering Reversed() =>
        new(entity, [.. sorts.Select(sort => sort with { Descending = !sort.Descending })], !nullsFirst);

    public string Sql(NamedRow row)
    {
        var nulls = nullsFirst ? " nulls first" : " nulls last";
        string Step(Sort sort) =>
            row.Joins[sort.Column] + (sort.Descending ? " desc" : "") + (sort.Column.IsNullable ? nulls : "");
        return string.Join(", ", sorts.Select(Step));
    }

    public string CursorOf(Node node) =>
        Cursors.Encode<string?[]>([Signature, .. Columns.Select(column => node.Text(column.Name))]);

    /// <summary>The values that a cursor holds; null for no cursor.</summary>
    public string?[]? Parse(string? cursor)
    {
        if (cursor is null)
            return null;
        if (Cursors.Decode<string?[]>(cursor) is not [var signature, .. var texts])
            throw Invalid();
        return signature == Signature && texts.Length == sorts.Count
            ? [.. Columns.Zip(texts, ValueOf)]
            : throw Invalid();
    }

    /// <summary>The condition that a row comes after the place.</summary>
    public string After(Statement sql, NamedRow row, string?[]? place)
    {
        if (place is null)
            return "true";
        var columns = Columns.Select(column => row.Joins[column]).ToList();
        var values = Columns.Zip(place, (column, text) => text is null ? null : sql.Bind(column.Scalar, text)).ToList();

        // The leading steps that one row comparison can cover.
        var uniform = sorts
            .TakeWhile(sort => sort.Descending == sorts[0].Descending && !sort.Column.IsNullable)
            .Count();
        var leadingColumns = $"({string.Join(", ", columns.Take(uniform))})";
        var leadingValues = $"({string.Join(", ", values.Take(uniform))})";
        if (uniform == sorts.Count)
            return $"{leadingColumns} {sorts[0].Beyond} {leadingValues}";

        var condition = "false";
        foreach (var (sort, column, value) in sorts.Zip(columns, values).Reverse())
        {
            var isTie = value is null ? $"{column} is null" : $"{column} = {value}";
            condition = $"({IsBeyond(sort, column, value)} or {isTie} and {condition})";
        }
        // The leading bound adds nothing to the meaning, but an index can start from it.
        return uniform == 0 ? condition : $"{leadingColumns} {sorts[0].Beyond}= {leadingValues} and {condition}";
    }

    private static IEnumerable<Sort> Natural(Entity entity, bool descending)
    {
        Leaf[] time = entity.Table!.Kind != TableKind.State && entity.Has("block_time") ? [entity["block_time"]] : [];
        return time.Union(entity.Key()).Select(leaf => Sort.By(leaf, descending));
    }

    private static string Sign(string text) =>
        Base64Url.EncodeToString(SHA256.HashData(Encoding.UTF8.GetBytes(text)).AsSpan(0, SignatureBytes));

    private static string? ValueOf(ColumnPath column, string? text) =>
        text is null && column.IsNullable ? null : column.Scalar.Normalize(text ?? throw Invalid()) ?? throw Invalid();

    private static HotChocolate.GraphQLException Invalid() =>
        Refusal.BadInput(
            "This cursor is not valid here. Pass a cursor from the same list with the same orderBy, unchanged."
        );

    private string IsBeyond(Sort sort, string column, string? value)
    {
        if (value is null)
            return nullsFirst ? $"{column} is not null" : "false";
        var isPast = $"{column} {sort.Beyond} {value}";
        return sort.Column.IsNullable && !nullsFirst ? $"{isPast} or {column} is null" : isPast;
    }
}
