namespace Indexer.Api.Aggregates;

/// <summary>Counts and sums over a connection's rows: in all, and for each hour or day.</summary>
internal static class AggregateFields
{
    private const int ExpectedGroups = 100;
    private const string GroupingRule =
        "Rows are grouped by the fields that you select under `by`, "
        + "and always by the token of each amount that you sum.";

    public static IEnumerable<Field> Of(ApiSchema schema, Entity entity)
    {
        var totals = Totals(schema, entity).ToList();
        var group = schema.Object($"{entity.Name}Group", $"Totals of a group of {entity.Name} rows.", totals);
        var first =
            $"Only so many of the largest groups. Without it all come, and more than {Limits.PageSize} are an error.";
        yield return new(
            "aggregates",
            $"[{group}!]!",
            $"Totals of the rows on all pages, the largest group first. {GroupingRule}"
        )
        {
            Arguments = [new("first", "Int", first)],
            ExpectedItems = ExpectedGroups,
            Load = TotalAsync,
        };
        if (entity.Table!.Kind != TableKind.History)
            yield break;

        var bucket = schema.Object(
            $"{entity.Name}Bucket",
            $"Totals of a group of {entity.Name} rows in one hour or day.",
            [Buckets.TimeField, .. totals]
        );
        var description = $"Totals for each hour or day, empty ones included, one group after another. {GroupingRule}";
        yield return new("series", $"[{bucket}!]!", description)
        {
            Arguments = Buckets.Arguments(schema),
            ExpectedItems = Buckets.Expected,
            Load = Series.ReadAsync,
        };
    }

    private static IEnumerable<Field> Totals(ApiSchema schema, Entity entity)
    {
        const string By = "What the rows of this group share. The fields that you select here make the groups.";
        yield return Field.Of<Node>("by", $"{entity.Name}!", By, node => node);
        yield return Field.Of<Node>("count", "Long!", "The number of rows.", node => node[Grouping.Count]);
        if (entity.Amounts.Count == 0)
            yield break;

        var fields = entity.Amounts.Select(amount => SumOf(schema, entity, amount));
        var sums = schema.Object($"{entity.Name}Sums", $"Sums over {entity.Name} rows.", fields);
        yield return Field.Of<Node>("sum", $"{sums}!", "The sums of its rows.", node => node);
    }

    private static Field SumOf(ApiSchema schema, Entity entity, Amount amount)
    {
        var name = schema.NamesOf(entity)[amount.Leaf];
        var column = Grouping.NameOf(amount);
        var field = Field.Of<Node>(name, $"{schema.Use(amount.Total)}!", amount.Leaf.Description, node => node[column]);
        return field with { Needs = [amount.Leaf] };
    }

    private static async Task<IEnumerable<object?>> TotalAsync(Batch batch)
    {
        var pages = batch.Parents<Page>();
        var grouping = new Grouping(batch, pages[0].Rows.Entity);
        var limit = batch.Number("first") ?? Limits.PageSize + 1;
        var found = await pages[0]
            .Rows.ReadAsync(batch, Array.ConvertAll(pages, page => page.Parent), (_, row) =>
            {
                var (columns, keys) = grouping.Write(row);
                var groups = string.Join(", ", keys.DefaultIfEmpty("()"));
                var order = string.Join(", ", keys.Prepend("count(*) desc"));
                return new Select(columns, $"group by {groups} order by {order} limit {limit}");
            });
        return found.All(groups => groups.Count <= Limits.PageSize)
            ? found
            : throw Refusal.Limit(
                $"The rows pass the limit of {Limits.PageSize} groups. Give `first` for the largest alone, "
                    + "narrow the filter, or group by less."
            );
    }
}
