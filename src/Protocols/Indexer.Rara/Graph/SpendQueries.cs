namespace Indexer.Rara.Graph;

/// <summary>The scripts of <see cref="SpendQueries"/>, read once.</summary>
internal sealed class SpendScripts(GraphBuilder graph)
{
    public SqlScript NftsInWindow { get; } = graph.Script("nfts_in_window.sql");

    public SqlScript NftTotals { get; } = graph.Script("nft_totals.sql");

    public SqlScript NftTotalsByVolume { get; } = graph.Script("nft_totals_by_volume.sql");

    public SqlScript CuratorsInWindow { get; } = graph.Script("curators_in_window.sql");
}

/// <summary>
/// Totals the spends of a window, by NFT or by curator: from the rollups where they can, else one by one.
/// </summary>
internal sealed class SpendQueries(SpendScripts scripts, Ranking ranking, bool byVolume)
{
    private const string Spend = "spend";

    // Each deployment's rollups count its own distinct curators and NFTs, and such counts cannot be added.
    private static readonly Fact HasOneDeployment = new(asked =>
        $"""
            select count(distinct (chain_id, deployment)) <= 1
            from {SqlText.Table<SpendTotal>()} total where {asked.OnChains("total")}
            """
    );

    private readonly Address? token = RankedToken.Of(ranking, isNeeded: byVolume);

    public static IReadOnlyList<Fact> Facts { get; } = [HasOneDeployment, RankedToken.IsOnSeveralChains];

    private bool IsAlone => ranking.TrueFacts.Contains(HasOneDeployment);

    private bool RollupsAnswer => IsAlone && ranking.Window == Window.All;

    private SqlText Volume => RankedToken.Sum($"volume", token);

    /// <summary>The condition on a group of spends that it is listed.</summary>
    private SqlText IsListed => byVolume ? $"{Volume} > 0" : SqlText.Raw("true");

    /// <param name="score">The first column that the entries are ranked by.</param>
    public SqlText Nfts(Leaf score)
    {
        if (RollupsAnswer)
            return NftTotals();

        // Spelt as the page's own order is, so that PostgreSQL sees that the rows are sorted already.
        var order = SqlText.Raw($"{score.Column} desc{(score.IsNullable ? " nulls last" : "")}");
        return scripts.NftsInWindow.Fill(
            ("volume", Volume),
            ("curator_count", Distinct($"curator")),
            ("cooling", Cooling($"spend.chain_id", $"block_time")),
            ("in_window", ranking.InWindow(Spend)),
            ("is_listed", IsListed),
            ("order", order)
        );
    }

    public SqlText Curators()
    {
        if (RollupsAnswer && token is null)
            return $"""
                select *, null::numeric as volume
                from {SqlText.Table<CuratorReactionTotal>()} total where {ranking.OnChains("total")}
                """;

        return scripts.CuratorsInWindow.Fill(
            ("volume", Volume),
            ("nft_count", Distinct($"subject")),
            ("in_window", ranking.InWindow(Spend)),
            ("is_listed", IsListed)
        );
    }

    private SqlText NftTotals() =>
        (byVolume ? scripts.NftTotalsByVolume : scripts.NftTotals).Fill(
            ("token", (SqlText)$"{token}"),
            ("cooling", Cooling($"total.chain_id", $"last_spend_time")),
            ("on_chains", ranking.OnChains(byVolume ? "paid" : "total"))
        );

    // Within one deployment, a curator's first spend on an NFT in the window is one whose previous spend lies before
    // it.
    private SqlText Distinct(SqlText column)
    {
        if (!IsAlone)
            return $"count(distinct {column})";
        var isRepeat = ranking.InWindow(Spend, "previous_spend_time");
        return $"count(*) filter (where previous_spend_time is null or not {isRepeat})";
    }

    /// <summary>
    /// The last two arguments of <c>rara.cooled</c>: the age of something, and the window, in seconds.
    /// </summary>
    private SqlText Cooling(SqlText chainId, SqlText since)
    {
        var ends = ranking.Chains.Select(
            SqlText (chain) => $"when {chain.ChainId} then {chain.End.ToUnixTimeSeconds()}::float8"
        );
        // The first branch never holds. It keeps the expression valid while no chain is indexed.
        SqlText end = $"case {chainId} when null then 0 {SqlText.Join(" ", ends)} end";
        var window = (long)(ranking.Length ?? SpendTally.HeatWindow).TotalSeconds;
        return $"{end} - date_part('epoch', {since}), {window}";
    }
}
