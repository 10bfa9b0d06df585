namespace Indexer.Api;

/// <summary>Counts and sums over a connection's rows: in all, and for each hour or day.</summary>
internal static class Aggregates
{
    private const int DefaultGroups = 100;
    private const string Count = "#count",
        ChainTime = "#chain_time",
        Sum = "#sum_";
    private const string GroupingRule =
        "Rows are grouped by the fields that you select under `by`, and always by the token of each amount that you sum.";

    public static IEnumerable<Field> Fields(Graph graph, Entity entity)
    {
        List<Field> totals =
        [
            Field.Of<Node>(
                "by",
                $"{entity.Name}!",
                "What the rows of this group share. The fields that you select here make the groups.",
                node => node
            ),
            Field.Of<Node>("count", "Long!", "The number of rows.", node => node[Count]),
        ];
        if (entity.Amounts.Count > 0)
        {
            var sums = entity.Amounts.Keys.Select(leaf =>
                Field.Of<Node>(entity.NameOf(leaf), $"{leaf.Scalar.Type}!", leaf.Description, node =>
                    node[Sum + leaf.Column]
                ) with
                {
                    Needs = [leaf],
                }
            );
            totals.Add(
                Field.Of<Node>(
                    "sum",
                    $"{graph.Object($"{entity.Name}Sums", $"Sums over {entity.Name} rows.", sums)}!",
                    "The sums of its rows.",
                    node => node
                )
            );
        }

        var group = graph.Object($"{entity.Name}Group", $"Totals of a group of {entity.Name} rows.", totals);
        yield return new(
            "aggregates",
            $"[{group}!]!",
            $"Totals of the rows on all pages, the largest group first. {GroupingRule}"
        )
        {
            Arguments =
            [
                new(
                    "first",
                    "Int",
                    $"The most groups to return: {DefaultGroups} unless it is given, and at most {Limits.PageSize}."
                ),
            ],
            ExpectedItems = DefaultGroups,
            Load = TotalAsync,
        };
        if (entity.Table!.Kind != TableKind.History)
            yield break;
        var bucket = graph.Object(
            $"{entity.Name}Bucket",
            $"Totals of a group of {entity.Name} rows in one hour or day.",
            [Buckets.TimeField, .. totals]
        );
        yield return new(
            "series",
            $"[{bucket}!]!",
            $"Totals for each hour or day, empty ones included, one group after another. {GroupingRule}"
        )
        {
            Arguments = Buckets.Arguments(graph),
            ExpectedItems = Buckets.Expected,
            Load = SeriesAsync,
        };
    }

    private static async Task<IEnumerable<object?>> TotalAsync(Batch batch)
    {
        var pages = batch.Parents<Page>();
        var grouping = new Grouping(batch, pages[0].Rows.Entity);
        return await pages[0]
            .Rows.ReadAsync(batch, [.. pages.Select(page => page.Parent)], (_, row) =>
                new Select(
                    grouping.Columns(row),
                    $"group by {grouping.Sql(row, "()")} order by {string.Join(", ", ["count(*) desc", .. grouping.Keys.Select(row.Invoke)])} limit {batch.Number("first") ?? DefaultGroups}"
                )
            );
    }

    private static async Task<IEnumerable<object?>> SeriesAsync(Batch batch)
    {
        var pages = batch.Parents<Page>();
        var (rows, entity) = (pages[0].Rows, pages[0].Rows.Entity);
        var grouping = new Grouping(batch, entity);
        var buckets = new Buckets(batch);
        var chains = (rows.AsOf ?? await Moment.PresentAsync(batch, null)).Chains;
        if (chains.Count == 0)
            return pages.Select(_ => Array.Empty<Node>());

        var found = await rows.ReadAsync(batch, [.. pages.Select(page => page.Parent)], (_, row) =>
        {
            var time = row(entity["block_time"]);
            var chainTime =
                $"max(case {row(entity["chain_id"])} {string.Join(' ', chains.Select(chain => $"when {chain.ChainId} then {Moment.Sql(chain.Time)}"))} end)";
            return new Select(
                [(Buckets.Time, buckets.Sql(time)), (ChainTime, chainTime), .. grouping.Columns(row)],
                $"and {buckets.Within(time, chains.Min(chain => chain.Time)!.Value)} group by {grouping.Sql(row, buckets.Sql(time))} "
                    + $"order by {grouping.Sql(row, buckets.Sql(time))} limit {Limits.SeriesPoints + 1}"
            );
        });
        return found
            .Select(filled =>
            {
                buckets.Spend(filled.Count);
                var times = buckets.Range(
                    filled,
                    filled.Count > 0 ? filled.Max(node => node.Time(ChainTime)) : chains.Max(chain => chain.Time)!.Value
                );
                var groups = filled
                    .GroupBy(node => string.Join('\0', grouping.Keys.Select(key => node.Text(key.Column))))
                    .Select(group => group.ToList())
                    .ToList();
                if (groups.Count == 0 && grouping.Keys.Count == 0)
                    groups.Add([]);
                buckets.Spend(groups.Count * times.Count - filled.Count);
                return groups
                    .SelectMany(group =>
                    {
                        var byTime = group.ToDictionary(node => node.Time(Buckets.Time));
                        var empty = (group.FirstOrDefault() ?? Node.Of(rows.AsOf)).With(grouping.Zeros);
                        return times.Select(time =>
                            byTime.GetValueOrDefault(time) ?? empty.With((Buckets.Time, Scalar.Text(time)))
                        );
                    })
                    .ToList();
            })
            .ToList();
    }

    private sealed class Grouping
    {
        private readonly List<Leaf> sums;

        public Grouping(Batch batch, Entity entity)
        {
            sums = [.. batch.Wanted("sum").Distinct()];
            Keys = [.. batch.Wanted("by").Concat(sums.SelectMany(sum => entity.Amounts[sum])).Distinct()];
            if (Keys.Find(key => key.Scalar.Element is not null) is { } list)
                throw Refusal.BadInput(
                    $"Rows cannot be grouped by the list {entity.NameOf(list)}. Take it out of `by`."
                );
        }

        public List<Leaf> Keys { get; }

        public (string, object?)[] Zeros =>
            [(Count, 0L), .. sums.Select(sum => (Sum + sum.Column, sum.Scalar == Scalar.BigInt ? "0" : (object?)0L))];

        public (string, string)[] Columns(Scope row) =>
            [
                (Count, "count(*)"),
                .. Select.ColumnsOf(row, Keys),
                .. sums.Select(sum => (Sum + sum.Column, sum.Scalar.Read($"coalesce(sum({row(sum)}), 0)"))),
            ];

        public string Sql(Scope row, string last) => string.Join(", ", [.. Keys.Select(row.Invoke), last]);
    }
}
