using Indexer.Rara;

namespace Indexer.Api;

/// <summary>The SQL that totals the spends of a window, by NFT or by curator.</summary>
/// <param name="token">The payment token that volume is counted in.</param>
/// <param name="scores">The columns that rank the entries.</param>
/// <param name="isAlone">One deployment has all the spends, so its rollups can stand in for distinct counts.</param>
internal sealed class SpendQueries(Ranking ranking, string? token, string scores, bool isAlone)
{
    private bool HasTotals => isAlone && ranking.Window == Window.All;

    // Spelt as the page's own order is, so that PostgreSQL sees that the rows are sorted already.
    private string FirstOrder => scores == "volume" ? "volume desc nulls last" : $"{Names.Split(scores)[0]} desc";

    public static async Task<SpendQueries> ForAsync(Ranking ranking, string? token, string scores)
    {
        var deployments = new Select(
            [],
            $"from rara.spend_totals s where {ranking.End.Where("s", _ => "true")} group by chain_id, deployment"
        );
        return new(
            ranking,
            token,
            scores,
            isAlone: (
                await ranking.Batch.NewStatement().RunAsync(ranking.Batch.Snapshot, deployments, ranking.Batch.Cancel)
            ).Count <= 1
        );
    }

    public string Nfts(Statement sql)
    {
        if (HasTotals)
            return NftTotals(
                token is null ? null : $"rara.nft_volumes v where payment_token = {sql.Bind(Scalar.Address, token)}"
            );

        // In the order of the score, so that subjects are taken apart for one page alone.
        return $"""
            select *, split_part(subject, ':', 1)::numeric as nft_chain_id, split_part(subject, ':', 2) as nft_address, split_part(subject, ':', 3)::numeric as nft_id
            from ({Grouped(
                sql,
                "subject",
                $"{Distinct("curator")} as curator_count, sum({Cooled("1", "block_time")}::float8) / 1e9 as hot_score"
            )} order by {FirstOrder}) grouped
            """;
    }

    public string Curators(Statement sql) =>
        HasTotals && token is null
            ? $"select *, null::numeric as volume from rara.curator_reaction_totals s where {ranking.Holds("s")}"
            : Grouped(sql, "curator", $"{Distinct("subject")} as nft_count");

    private string NftTotals(string? volumes)
    {
        const string same =
            "(v.nft_id, v.nft_address, v.nft_chain_id, v.chain_id, v.deployment) = (s.nft_id, s.nft_address, s.nft_chain_id, s.chain_id, s.deployment)";
        var columns = $"s.*, {Cooled("heat", "last_spend_time")}::float8 / 1e9 as hot_score";
        // By volume, the totals are looked up for one page alone.
        return scores == "volume"
            ? $"select {columns}, v.volume from (select * from {volumes} order by {FirstOrder}) v, lateral (select * from rara.nft_reaction_totals s where {same} limit 1) s where {ranking.Holds("v")}"
            : $"select {columns}, {(volumes is null ? "null::numeric" : $"coalesce((select volume from {volumes} and {same}), 0)")} as volume from rara.nft_reaction_totals s where {ranking.Holds("s")}";
    }

    private string Grouped(Statement sql, string key, string further)
    {
        var volume = token is null
            ? "null::numeric"
            : $"coalesce(sum(volume) filter (where payment_token = {sql.Bind(Scalar.Address, token)}), 0)";
        return $"""
            select {key}, count(*) as reaction_count, {volume} as volume, {further}
            from rara.spends s where {ranking.Holds("s")} group by {key} {(
                scores == "volume" ? $"having {volume} > 0" : ""
            )}
            """;
    }

    private string Distinct(string column) =>
        isAlone
            ? $"count(*) filter (where previous_spend_time is null or not {ranking.Holds("s", "previous_spend_time")})"
            : $"count(distinct {column})";

    private string Cooled(string heat, string since)
    {
        var ends = ranking.End.Chains.Select(chain =>
            $"when {chain.ChainId} then {chain.Time!.Value.ToUnixTimeSeconds()}::float8"
        );
        return $"rara.cooled({heat}, case s.chain_id when null then 0 {string.Join(' ', ends)} end - date_part('epoch', {since}), {(long)(ranking.Length ?? SpendTally.HeatWindow).TotalSeconds})";
    }
}
