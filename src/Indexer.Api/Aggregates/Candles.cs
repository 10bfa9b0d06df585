namespace Indexer.Api;

/// <summary>The series of a level, such as a price or a balance, that holds from one change to the next.</summary>
internal static class Candles
{
    private static readonly (string Name, string Sql, string Words)[] Levels =
    [
        ("open", "(array_agg(before order by place))[1]", "at the bucket's start"),
        ("high", "max(greatest(before, after))", "at its highest"),
        ("low", "min(least(before, after))", "at its lowest"),
        ("close", "(array_agg(after order by place desc))[1]", "at the bucket's end"),
    ];

    /// <summary>Declares a type of candle, and returns its name.</summary>
    public static string Define(Graph graph, string name, string level, Scalar scalar, string volume) =>
        graph.Object(
            name,
            $"The {level} in one hour or day. A bucket with no change repeats the last close.",
            [
                Buckets.TimeField,
                .. Levels.Select(part =>
                    Field.Of<Node>(part.Name, $"{scalar.Type}!", $"The {level} {part.Words}.", node => node[part.Name])
                ),
                Field.Of<Node>("volume", "BigInt!", volume, node => node["volume"]),
            ]
        );

    /// <param name="changes">
    /// A query for the changes of the parent row <c>p</c>, with <c>block_number</c>, <c>block_time</c>, their order as <c>place</c>,
    /// the level <c>before</c> and <c>after</c>, and <c>volume</c>.
    /// </param>
    public static Entity HasCandles(
        this Entity entity,
        Graph graph,
        string name,
        string type,
        Scalar scalar,
        string description,
        string changes
    )
    {
        var link = new Link(changes);
        Leaf[] keys = [.. link.ParentColumns.Select(column => entity[column])];
        return entity.With(
            new(name, $"[{type}!]!", description)
            {
                Arguments = Buckets.Arguments(graph),
                Needs = keys,
                ExpectedItems = Buckets.Expected,
                Load = async batch =>
                {
                    var parents = batch.Parents<Node>();
                    var buckets = new Buckets(batch);
                    var moment = parents[0].AsOf ?? await Moment.PresentAsync(batch, null);
                    var found = await batch.ReadAsync(parents, keys, parents[0].AsOf, (sql, parent) => new Select(
                            [
                                (Buckets.Time, buckets.Sql("block_time")),
                                .. Levels.Select(part => (part.Name, scalar.Read(part.Sql))),
                                ("volume", "sum(volume)::text"),
                            ],
                            $"""
                            from (select {parent(entity["chain_id"])} as chain_id, * from ({sql.Expand(
                                link.Render(column => parent(entity[column]), column => column)
                            )}) own) changes
                            where {moment.Where("changes", chain =>
                                $"block_number <= {chain.Block}"
                            )} group by 1 order by 1
                            """
                        ));
                    return parents
                        .Zip(found, (parent, filled) =>
                            Fill(
                                buckets,
                                filled,
                                moment.Chains.Single(chain => chain.ChainId == parent.Number("chain_id")).Time!.Value
                            )
                        )
                        .ToList();
                },
            }
        );
    }

    private static List<Node> Fill(Buckets buckets, List<Node> filled, DateTimeOffset end)
    {
        var times = buckets.Range(filled, end);
        buckets.Spend(times.Count);
        var byTime = filled.ToDictionary(node => node.Time(Buckets.Time));
        var level = filled.FindLast(node => times is [var first, ..] && node.Time(Buckets.Time) < first)?["close"]
            ?? filled.FirstOrDefault()?["open"]
            ?? "0";
        return times.ConvertAll(time =>
        {
            var candle = byTime.GetValueOrDefault(time)
                ?? Node.Of(
                    null,
                    [
                        (Buckets.Time, Scalar.Text(time)),
                        ("volume", "0"),
                        .. Levels.Select(part => (part.Name, (object?)level)),
                    ]
                );
            level = candle["close"]!;
            return candle;
        });
    }
}
