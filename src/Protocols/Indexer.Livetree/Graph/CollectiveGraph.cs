namespace Indexer.Livetree.Graph;

/// <summary>Collectives, and who holds and moves their tokens.</summary>
internal static class CollectiveGraph
{
    private const int TokenDecimals = 18;

    public static void Define(GraphBuilder graph)
    {
        var collectives = graph
            .Table<Collective>("collectives")
            .By(row => row.Curator, "curatedCollectives")
            .By(row => row.Creator, "createdCollectives")
            .Sums(row => row.HolderCount)
            .Sums(row => row.TreasuryBalance, per: row => row.ChainId);
        var factories = graph.Table<CollectiveFactory>("collectiveFactories");
        collectives.BelongsTo(factories, "factory", (row, factory) => row.Factory == factory.Address, "collectives");
        graph.Table<CollectiveProfile>("collectiveProfiles").OnePerCollective("profile");
        graph.Table<ContractUpgrade>("contractUpgrades").OfCollective("upgrades");

        graph
            .Table<Holding>("holdings")
            .OfCollective("holdings")
            .By(row => row.Holder, "holdings")
            .Sums(row => new { row.Balance, row.VotingPower }, per: row => new { row.ChainId, row.Collective });
        graph
            .Table<HashtagRecord>("hashtags")
            .BelongsTo(collectives, "collective", (row, collective) => row.Target == collective.Address, "hashtags");
        graph.Table<CollectiveMint>("collectiveMints").OfCollective("mints").By(row => row.Account, "collectiveMints");
        graph
            .Table<CollectiveTransfer>("collectiveTransfers")
            .OfCollective("transfers")
            .By(row => row.Sender, "collectiveTransfersSent")
            .By(row => row.Receiver, "collectiveTransfersReceived")
            .Sums(row => row.Amount, per: row => new { row.ChainId, row.Collective });
        graph
            .Table<BuyOut>("buyOuts")
            .OfCollective("buyOuts")
            .By(row => row.Buyer, "buyOuts")
            .Sums(row => row.Amount, per: row => row.ChainId);

        graph
            .Of<Activity>()
            .BelongsTo(collectives, "collective", (item, row) => item.Subject == row.Address.ToString(), "activity");
        graph.AreTokens(collectives, row => row.Address, row => row.Symbol, TokenDecimals);
    }

    /// <summary>Relates a row that has the column <c>collective</c> to that collective.</summary>
    /// <param name="back">The collective's connection of these rows; null for none.</param>
    public static Entity<T> OfCollective<T>(this Entity<T> entity, string? back = null)
    {
        var collectives = entity.Graph.Of<Collective>();
        entity.As<Holding>().BelongsTo(collectives, "collective", (row, its) => row.Collective == its.Address, back);
        return entity;
    }

    /// <summary>As <see cref="OfCollective"/>, for a row of which a collective has one at most.</summary>
    public static Entity<T> OnePerCollective<T>(this Entity<T> entity, string back)
    {
        var collectives = entity.Graph.Of<Collective>();
        entity.As<Holding>().PairsWith(collectives, "collective", (row, its) => row.Collective == its.Address, back);
        return entity;
    }
}
