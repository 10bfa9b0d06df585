namespace Indexer.Api.Tests;

/// <summary>Totals and series against a plain computation from the raw logs.</summary>
public sealed class SeriesTests(SampleApi sample)
{
    private static readonly long PolygonEnd = RawLogs.TimeOf(137, 689);

    public static TheoryData<string, long> Intervals => new() { { "HOUR", 3600 }, { "DAY", 86_400 } };

    [Fact]
    public async Task Sums_never_add_two_tokens()
    {
        var groups = await (await sample.WholeAsync()).GetAsync(
            "{ spends(where: { blockNumber: { gt: 100 } }) { aggregates { count sum { volume } } } }"
        );

        Assert.Equal(
            RawLogs
                .Spends.Where(spend => spend.Block > 100)
                .GroupBy(spend => spend.Token)
                .OrderByDescending(token => token.Count())
                .Select(token => $"{token.Count()} {token.Sum(spend => spend.Volume)}"),
            groups.List("aggregates").Lines("count sum.volume")
        );
    }

    [Theory, MemberData(nameof(Intervals))]
    public async Task Reactions_volume_tickets_and_tips_fill_their_empty_buckets(string interval, long step)
    {
        var data = await (await sample.WholeAsync()).DataAsync(
            $$"""
            { spends { all: series(interval: {{interval}}) { time count } byToken: series(interval: {{interval}}) { time by { paymentToken } sum { volume } } }
              ticketPurchases { series(interval: {{interval}}) { time count sum { price } } }
              tips { series(interval: {{interval}}) { time count sum { amount } } } }
            """
        );
        var spends = RawLogs.Spends.ToLookup(spend => spend.Time / step);
        var buckets = Buckets(RawLogs.Spends[0].Time, PolygonEnd, step);
        IEnumerable<string> Payments(List<RawChange> payments) =>
            from bucket in Buckets(payments.Min(payment => payment.Time), PolygonEnd, step)
            let own = payments.FindAll(payment => payment.Time / step == bucket)
            select $"{Iso(bucket * step)} {own.Count} {own.Sum(payment => payment.Amount)}";

        Assert.Contains(buckets, bucket => !spends[bucket].Any());
        Assert.Equal(
            buckets.Select(bucket => $"{Iso(bucket * step)} {spends[bucket].Count()}"),
            data.List("spends.all").Lines("time count")
        );
        Assert.Equal(
            from token in RawLogs.Spends.Select(spend => spend.Token).Distinct().Sorted()
            from bucket in buckets
            select $"{token} {Iso(bucket * step)} {spends[bucket].Where(spend => spend.Token == token).Sum(spend => spend.Volume)}",
            data.List("spends.byToken").Lines("by.paymentToken time sum.volume")
        );
        Assert.Equal(Payments([.. RawLogs.Tickets]), data.List("ticketPurchases.series").Lines("time count sum.price"));
        Assert.Equal(Payments([.. RawLogs.Tips]), data.List("tips.series").Lines("time count sum.amount"));
    }

    [Fact]
    public async Task A_range_covers_whole_buckets_and_is_bounded()
    {
        var api = await sample.WholeAsync();
        var days = await api.GetAsync(
            """{ spends { series(from: "2026-06-20T13:00:00Z", to: "2026-06-22T01:00:00Z") { time count } } }"""
        );

        Assert.Equal(
            Buckets(1781913600, 1782086400, 86_400)
                .Select(day => $"{Iso(day * 86_400)} {RawLogs.Spends.Count(spend => spend.Time / 86_400 == day)}"),
            days.List("series").Lines("time count")
        );
        Assert.Contains(
            "series length limit",
            await api.ErrorAsync(
                """{ spends { series(interval: HOUR, from: "0001-01-01", to: "9999-12-31T23:59:59Z") { count } } }"""
            )
        );
        Assert.Contains(
            "points over all its groups",
            await api.ErrorAsync("{ spends { series(interval: HOUR) { by { curator } count } } }")
        );
    }

    [Theory, MemberData(nameof(Intervals))]
    public async Task Price_candles_follow_every_trade(string interval, long step)
    {
        var curves = await (await sample.WholeAsync()).GetAsync(
            $"{{ curves(first: 20, where: {{ sales: {{ some: {{}} }} }}) {{ nodes {{ curatorTokenId vault a b c price priceSeries(interval: {interval}) {{ time open high low close }} }} }} }}"
        );
        var trades = RawLogs.Trades.ToLookup(trade => trade.Key);

        Assert.Equal(20, curves.List("nodes").Count);
        foreach (var curve in curves.List("nodes"))
        {
            var a = (double)curve.Big("a");
            var b = curve.Big("b");
            var c = (double)curve.Big("c");
            double Price(BigInteger supply) =>
                a * (1 + (double)(supply - b) / Math.Sqrt(Math.Pow((double)(supply - b), 2) + c));
            var expected = Candles([.. trades[curve.Line("curatorTokenId vault")]], PolygonEnd, step).ToList();
            var candles = curve.List("priceSeries");

            Assert.Equal(expected.Select(candle => candle.Time), candles.Lines("time"));
            Assert.Equal(
                expected.SelectMany(candle => candle.Levels.Select(Price)),
                candles.SelectMany(candle => "open high low close".Split(' ').Select(level => (double)candle[level]!)),
                (x, y) => Math.Abs(x - y) < 1e-6
            );
            Assert.Equal(curve.Text("price"), candles[^1].Text("close"));
        }
    }

    [Theory, MemberData(nameof(Intervals))]
    public async Task Treasury_candles_follow_every_block(string interval, long step)
    {
        var balances = await (await sample.WholeAsync()).AllAsync(
            "treasuryBalances",
            "",
            $"account balanceSeries(interval: {interval}) {{ time open high low close }}",
            100
        );
        var blocks = RawLogs
            .Treasury.GroupBy(change => (change.Key, change.Block))
            .Select(block => block.First() with { Amount = block.Sum(change => change.Amount) })
            .ToLookup(change => change.Key);

        Assert.Equal(blocks.Count, balances.Count);
        Assert.All(balances, balance =>
            Assert.Equal(
                Candles([.. blocks[balance.Text("account")]], RawLogs.TimeOf(1, 831), step)
                    .Select(candle => $"{candle.Time} {string.Join(' ', candle.Levels)}"),
                balance.List("balanceSeries").Lines("time open high low close")
            )
        );
    }

    internal static string Iso(long seconds) =>
        FormattableString.Invariant($"{DateTimeOffset.FromUnixTimeSeconds(seconds).UtcDateTime:s}Z");

    private static List<long> Buckets(long from, long to, long step) =>
        [.. Enumerable.Range((int)(from / step), (int)(to / step - from / step + 1)).Select(bucket => (long)bucket)];

    private static IEnumerable<(string Time, BigInteger[] Levels)> Candles(List<RawChange> changes, long end, long step)
    {
        var level = BigInteger.Zero;
        var byBucket = changes.ToLookup(change => change.Time / step);
        foreach (var bucket in Buckets(changes[0].Time, end, step))
        {
            List<BigInteger> levels = [level, .. byBucket[bucket].Select(change => level += change.Amount)];
            yield return (Iso(bucket * step), [levels[0], levels.Max(), levels.Min(), levels[^1]]);
        }
    }
}
