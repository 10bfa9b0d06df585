using static Indexer.Livetree.LivetreeContracts;

namespace Indexer.Livetree.Projections;

/// <summary>Proposals, votes and the governor's settings. A proposal's state is computed when asked.</summary>
internal static class GovernanceProjection
{
    private static readonly Function RefundFeeCall = new("refundBuyoutFee(uint256)");

    public static void Define(ProtocolBuilder builder)
    {
        foreach (var governor in Governors)
        {
            builder.On<ProposalCreated>(governor, Propose);
            builder.On<VoteCast>(governor, Count);
            builder.On<ProposalExecuted>(governor, Execute);
            builder.On<ProposalCanceled>(governor, Cancel);
            builder.OnCall<FeeRefund>(governor, RefundFeeCall, RefundFee);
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
        proposal.Proposer = created.Proposer;
        proposal.Description = created.Description.ToString();
        proposal.StartBlock = created.StartBlock;
        proposal.EndBlock = created.EndBlock;
        proposal.Targets = created.Targets;
        proposal.CallValues = created.Values;
        proposal.Calldatas = [.. created.Calldatas.Select(data => "0x" + Convert.ToHexStringLower(data))];
        ProposalCalls.Describe(proposal, created.Calldatas);
        rows.Announce(LivetreeActivity.ProposalCreated, created.Proposer, proposal.Collective.ToString());
    }

    private static void RefundFee(FeeRefund refund, IProjection rows)
    {
        if (rows.Find(new Proposal(rows.Emitter.Address, refund.ProposalId)) is { FeeRefundedAt: null })
            ProposalOf(rows, refund.ProposalId).FeeRefundedAt = rows.BlockTime;
    }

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
            if (ProposalCalls.SetLicense.TryDecodeCall<ChainText>(data, out var url))
                NftProjection.Relicense(rows, target, url);
            var isSilentTarget = rows.Emitter.Kind == GovernorV1 && target == proposal.Collective;
            if (isSilentTarget && ProposalCalls.BuyOut.TryDecodeCall<Address>(data, out var buyer))
                CollectiveProjection.RecordBuyOut(rows, target, buyer, value);
        }

        // The log comes before the calls, and a call may execute another proposal. Then the logs do not tell the order.
        if (rows.Earlier.Any(earlier => earlier.Emitter == rows.Emitter && earlier.Event is ProposalExecuted))
        {
            foreach (var target in proposal.Targets.Distinct())
                NftProjection.ReorderLicenses(rows, target);
        }
    }

    private static void Cancel(ProposalCanceled canceled, IProjection rows)
    {
        var proposal = ProposalOf(rows, canceled.ProposalId);
        proposal.CanceledAt = rows.BlockTime;
        rows.Announce(LivetreeActivity.ProposalCanceled, proposal.Proposer, proposal.Collective.ToString());
    }

    private sealed record FeeRefund(BigInteger ProposalId);
}
