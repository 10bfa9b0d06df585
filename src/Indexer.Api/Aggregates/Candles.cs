namespace Indexer.Api.Aggregates;

/// <summary>The series of a level, such as a price or a balance, that holds from one change to the next.</summary>
internal static class Candles
{
    private const string Open = "open";
    private const string Close = "close";
    private const string Volume = "volume";

    private static readonly (string Name, string Sql, string Words)[] Levels =
    [
        (Open, "(array_agg(before order by place))[1]", "at the bucket's start"),
        ("high", "max(greatest(before, after))", "at its highest"),
        ("low", "min(least(before, after))", "at its lowest"),
        (Close, "(array_agg(after order by place desc))[1]", "at the bucket's end"),
    ];

    public static Field Of(ApiSchema schema, CandleSeries series) =>
        new(series.Name, $"[{Define(schema, series.Candle)}!]!", series.Description)
        {
            Arguments = Buckets.Arguments(schema),
            ExpectedItems = Buckets.Expected,
            Load = batch => ReadAsync(batch, series),
        };

    private static string Define(ApiSchema schema, Candle candle)
    {
        var type = $"{schema.Use(candle.Scalar)}!";
        var levels = Levels.Select(part =>
            Field.Of<Node>(part.Name, type, $"The {candle.Level} {part.Words}.", node => node[part.Name])
        );
        return schema.Object(
            candle.Name,
            $"The {candle.Level} in one hour or day. A bucket with no change repeats the last close.",
            [Buckets.TimeField, .. levels, Field.Of<Node>(Volume, "BigInt!", candle.Volume, node => node[Volume])]
        );
    }

    private static async Task<IEnumerable<object?>> ReadAsync(Batch batch, CandleSeries series)
    {
        var owners = batch.Parents<Node>();
        var buckets = new Buckets(batch);
        var moment = owners[0].AsOf ?? await Moment.PresentAsync(batch, chainId: null);
        var found = await batch.ReadAsync(owners, series.Needs, owners[0].AsOf, (sql, owner) =>
            Write(sql, owner, series, buckets, moment)
        );

        DateTimeOffset EndOf(Node owner) =>
            moment.Chains.Single(chain => chain.ChainId == owner.Number(Entity.ChainColumn)).Time!.Value;
        return [.. owners.Zip(found, (owner, filled) => Fill(series.Candle, buckets, filled, EndOf(owner)))];
    }

    private static Select Write(Statement sql, Scope owner, CandleSeries series, Buckets buckets, Moment moment)
    {
        var chainId = owner(series.Needs.Single(leaf => leaf.Column == Entity.ChainColumn));
        var isIndexed = moment.Where("changes", chain => $"block_number <= {chain.Block}");
        return new(
            [
                (Buckets.Time, buckets.Sql("block_time")),
                .. Levels.Select(part => (part.Name, series.Candle.Scalar.Read(part.Sql))),
                (Volume, "sum(volume)::text"),
            ],
            $"""
            from (select {chainId} as chain_id, * from ({sql.Write(series.Changes, owner)}
            ) own) changes
            where {isIndexed} group by 1 order by 1
            """
        );
    }

    private static List<Node> Fill(Candle candle, Buckets buckets, List<Node> filled, DateTimeOffset end)
    {
        var times = buckets.Range(filled, end);
        if (!candle.StartsAtZero)
            times.RemoveAll(time => filled is [] || time < filled[0].Time(Buckets.Time));
        buckets.Spend(times.Count);
        if (times is [])
            return [];

        var byTime = filled.ToDictionary(node => node.Time(Buckets.Time));
        var lastBefore = filled.FindLast(node => node.Time(Buckets.Time) < times[0]);
        var level = lastBefore?[Close] ?? filled.FirstOrDefault()?[Open] ?? Grouping.ZeroOf(candle.Scalar);
        List<Node> candles = [];
        foreach (var time in times)
        {
            candles.Add(byTime.GetValueOrDefault(time) ?? Flat(time, level));
            level = candles[^1][Close];
        }
        return candles;
    }

    private static Node Flat(DateTimeOffset time, object? level) =>
        Node.Of(null, [(Buckets.Time, Scalar.Text(time)), (Volume, "0"), .. Levels.Select(part => (part.Name, level))]);
}
