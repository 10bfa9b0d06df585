namespace Indexer.Api.Aggregates;

/// <summary>The totals of a connection's rows for each hour or day.</summary>
/// <param name="moment">Where each chain's part of the series ends.</param>
internal sealed class Series(RowSet rows, Grouping grouping, Buckets buckets, Moment moment)
{
    private const string ChainTime = "#chain_time";

    public static async Task<IEnumerable<object?>> ReadAsync(Batch batch)
    {
        var pages = batch.Parents<Page>();
        var rows = pages[0].Rows;
        var moment = rows.AsOf ?? await Moment.PresentAsync(batch, chainId: null);
        var series = new Series(rows, new Grouping(batch, rows.Entity), new Buckets(batch), moment);
        if (moment.Chains.Count == 0)
            return pages.Select(_ => Array.Empty<Node>());

        var found = await rows.ReadAsync(batch, Array.ConvertAll(pages, page => page.Parent), (_, row) =>
            series.Write(row)
        );
        return Array.ConvertAll(found, series.Fill);
    }

    private Select Write(NamedRow row)
    {
        var time = row.Column(rows.Entity["block_time"]);
        var ends = moment.Chains.Select(chain => $"when {chain.ChainId} then {Moment.Sql(chain.Time)}");
        var chainTime = $"max(case {row.Column(rows.Entity[Entity.ChainColumn])} {string.Join(' ', ends)} end)";
        var (columns, keys) = grouping.Write(row);
        var groups = string.Join(", ", keys.Append(buckets.Sql(time)));
        var inRange = buckets.Within(time, moment.Chains.Min(chain => chain.Time)!.Value);
        return new(
            [(Buckets.Time, buckets.Sql(time)), (ChainTime, chainTime), .. columns],
            $"and {inRange} group by {groups} order by {groups} limit {Limits.SeriesPoints + 1}"
        );
    }

    /// <summary>Gives each group the buckets that it has no rows in.</summary>
    private List<Node> Fill(List<Node> filled)
    {
        buckets.Spend(filled.Count);
        var end =
            filled.Count > 0 ? filled.Max(node => node.Time(ChainTime)) : moment.Chains.Max(chain => chain.Time)!.Value;
        var times = buckets.Range(filled, end);
        var groups = filled.GroupBy(grouping.KeyOf).Select(group => group.ToList()).ToList();
        if (groups.Count == 0 && grouping.IsOneGroup)
            groups.Add([]);
        buckets.Spend((long)groups.Count * times.Count - filled.Count);
        return [.. groups.SelectMany(group => Fill(group, times))];
    }

    private IEnumerable<Node> Fill(List<Node> group, List<DateTimeOffset> times)
    {
        var byTime = group.ToDictionary(node => node.Time(Buckets.Time));
        var empty = (group.FirstOrDefault() ?? Node.Of(rows.AsOf, (Buckets.Time, null))).With(grouping.Zeros);
        return times.Select(time => byTime.GetValueOrDefault(time) ?? empty.With((Buckets.Time, Scalar.Text(time))));
    }
}
