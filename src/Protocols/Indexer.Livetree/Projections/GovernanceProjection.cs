using static Indexer.Livetree.LivetreeContracts;

namespace Indexer.Livetree;

/// <summary>Proposals, votes and the governor's settings. A proposal's state is computed when asked.</summary>
internal static class GovernanceProjection
{
    private static readonly Function SetLicense = new("setLicense(string)"),
        BuyOutCall = new("buyOut(address)");

    private static readonly (Function Call, ProposalKind Kind)[] Kinds =
    [
        (new("WithdrawFromTreasuryToAddress(address,uint256)"), ProposalKind.ClaimRoyalty),
        (new("setBuyOutAmount(uint256)"), ProposalKind.SetBuyOutPrice),
        (SetLicense, ProposalKind.SetLicense),
        (BuyOutCall, ProposalKind.BuyOut),
        (new("setProposalThreshold(uint256)"), ProposalKind.SetProposalThreshold),
        (new("updateQuorumNumerator(uint256)"), ProposalKind.UpdateQuorumNumerator),
        (new("setItemForSale(address,uint256)"), ProposalKind.NftSale),
    ];

    public static void Define(ProtocolBuilder builder)
    {
        foreach (var governor in Governors)
        {
            builder.On<ProposalCreated>(governor, Propose);
            builder.On<VoteCast>(governor, Count);
            builder.On<ProposalExecuted>(governor, Execute);
            builder.On<ProposalCanceled>(governor, Cancel);
            builder.On<VotingDelaySet>(governor, (set, rows) => Governed(rows).VotingDelay = set.NewVotingDelay);
            builder.On<VotingPeriodSet>(governor, (set, rows) => Governed(rows).VotingPeriod = set.NewVotingPeriod);
            builder.On<ProposalThresholdSet>(governor, (set, rows) =>
                Governed(rows).ProposalThreshold = set.NewProposalThreshold
            );
            builder.On<QuorumNumeratorUpdated>(governor, (set, rows) =>
                Governed(rows).QuorumNumerator = set.NewQuorumNumerator
            );
        }
    }

    private static Collective Governed(IProjection rows) => rows.EditCollective(rows.Emitter.Parent);

    private static Proposal ProposalOf(IProjection rows, BigInteger id) =>
        rows.Edit(new Proposal(rows.Emitter.Address, id) { Collective = rows.Emitter.Parent });

    private static void Propose(ProposalCreated created, IProjection rows)
    {
        var proposal = ProposalOf(rows, created.ProposalId);
        proposal.Kind = KindOf(created.Calldatas);
        (proposal.Proposer, proposal.Description, proposal.CreatedAt) = (
            created.Proposer,
            created.Description.ToString(),
            rows.BlockTime
        );
        (proposal.StartBlock, proposal.EndBlock) = (created.StartBlock, created.EndBlock);
        (proposal.Targets, proposal.CallValues) = (created.Targets, created.Values);
        proposal.Calldatas = [.. created.Calldatas.Select(data => "0x" + Convert.ToHexStringLower(data))];
        rows.Announce(LivetreeActivity.ProposalCreated, created.Proposer, proposal.Collective.ToString());
    }

    private static ProposalKind KindOf(byte[][] calls) =>
        Kinds
            .Where(known => calls.Length > 0 && calls.All(data => known.Call.IsCalledBy(data)))
            .Select(known => known.Kind)
            .FirstOrDefault(ProposalKind.Custom);

    private static void Count(VoteCast vote, IProjection rows)
    {
        var proposal = ProposalOf(rows, vote.ProposalId);
        if (vote.Support == 0)
            proposal.AgainstVotes += vote.Weight;
        else if (vote.Support == 1)
            proposal.ForVotes += vote.Weight;
        else
            proposal.AbstainVotes += vote.Weight;

        rows.Add(
            new Vote
            {
                Governor = proposal.Governor,
                ProposalId = vote.ProposalId,
                Collective = proposal.Collective,
                Voter = vote.Voter,
                Support = vote.Support,
                Weight = vote.Weight,
                Reason = vote.Reason.ToString(),
            }
        );
        rows.Announce(
            LivetreeActivity.VoteCast,
            vote.Voter,
            proposal.Collective.ToString(),
            vote.Weight,
            proposal.Collective
        );
    }

    // A new licence logs nothing, nor does a buy-out in generation 1, so both are read from the proposal's calls.
    private static void Execute(ProposalExecuted executed, IProjection rows)
    {
        var proposal = ProposalOf(rows, executed.ProposalId);
        proposal.ExecutedAt = rows.BlockTime;
        rows.Announce(LivetreeActivity.ProposalExecuted, proposal.Proposer, proposal.Collective.ToString());
        foreach (var (target, value, hex) in proposal.Targets.Zip(proposal.CallValues, proposal.Calldatas))
        {
            var data = Convert.FromHexString(hex.AsSpan(2));
            if (SetLicense.TryDecodeCall<ChainText>(data, out var url))
                NftProjection.Relicense(rows, target, url, rows.BlockTime);
            else if (
                rows.Emitter.Kind == GovernorV1
                && target == proposal.Collective
                && BuyOutCall.TryDecodeCall<Address>(data, out var buyer)
            )
                CollectiveProjection.RecordBuyOut(rows, target, buyer, value);
        }
    }

    private static void Cancel(ProposalCanceled canceled, IProjection rows)
    {
        var proposal = ProposalOf(rows, canceled.ProposalId);
        proposal.CanceledAt = rows.BlockTime;
        rows.Announce(LivetreeActivity.ProposalCanceled, proposal.Proposer, proposal.Collective.ToString());
    }
}
