namespace Indexer.Livetree.Graph;

/// <summary>Proposals and votes.</summary>
internal static class GovernanceGraph
{
    public static void Define(GraphBuilder graph)
    {
        var proposals = graph
            .Table<Proposal>("proposals")
            .OfCollective("proposals")
            .By(row => row.Proposer, "proposals");
        proposals.Has(
            Arity.One,
            graph.Of<CollectiveNft>(),
            "nft",
            (row, nft) => row.NftContract == nft.Contract && row.TokenId == nft.TokenId,
            "The NFT that it would sell."
        );
        graph
            .Table<Vote>("votes")
            .OfCollective("votes")
            .By(row => row.Voter, "votes")
            .BelongsTo(
                proposals,
                "proposal",
                (row, proposal) => row.Governor == proposal.Governor && row.ProposalId == proposal.ProposalId,
                "votes"
            )
            .Sums(row => row.Weight, per: row => new { row.ChainId, row.Collective });
        graph
            .Of<Auction>()
            .PairsWith(
                proposals,
                "proposal",
                (row, proposal) => row.Collective == proposal.Collective && row.ProposalId == proposal.ProposalId,
                "auction"
            );
    }
}
