using static Indexer.Livetree.LivetreeContracts;

namespace Indexer.Livetree.Projections;

/// <summary>What Livetree's administrators do: pauses, upgrades, and the defaults that new collectives get.</summary>
internal static class FactoryProjection
{
    private static readonly Function SetDefaultsCall = new("setGovernorSettings(uint256,uint256,string)");
    private static readonly Function PauseCollectiveCall = new("pauseCollective(address,bool)");

    public static void Define(ProtocolBuilder builder)
    {
        builder.OnCall<Defaults>(FactoryV2, SetDefaultsCall, SetDefaults);
        builder.OnCall<CollectivePause>(FactoryV2, PauseCollectiveCall, PauseCollective);
        foreach (var factory in Factories)
        {
            builder.On<Paused>(factory, (_, rows) => Emitting(rows).Paused = true);
            builder.On<Unpaused>(factory, (_, rows) => Emitting(rows).Paused = false);
            builder.On<Mint>(factory, (mint, rows) => NoteLicense(mint.Token, rows));
            builder.On<MintNft>(factory, (mint, rows) => NoteLicense(mint.Token, rows));
        }

        // A change of the defaults logs nothing, but a new governor logs what it was given.
        foreach (var governor in Governors)
        {
            builder.On<VotingPeriodSet>(governor, (set, rows) => MakerOfNew(rows)?.VotingPeriod = set.NewVotingPeriod);
            builder.On<ProposalThresholdSet>(governor, (set, rows) =>
                MakerOfNew(rows)?.ProposalThreshold = set.NewProposalThreshold
            );
        }

        foreach (var kind in All)
        {
            builder.On<ProxyLogicUpdate>(kind, (update, rows) => RecordUpgrade(update.PrevAddr, update.NewAddr, rows));
            if (!kind.IsDiscovered)
                builder.On<Upgraded>(kind, (update, rows) =>
                    RecordUpgrade(previous: null, update.Implementation, rows)
                );
        }
    }

    private static CollectiveFactory Emitting(IProjection rows) =>
        rows.Edit(new CollectiveFactory(rows.Emitter.Address));

    private static void SetDefaults(Defaults defaults, IProjection rows)
    {
        var factory = Emitting(rows);
        factory.VotingPeriod = defaults.VotingPeriod;
        factory.ProposalThreshold = defaults.ProposalThreshold;
        factory.LicenseUrl = defaults.LicenseUrl.ToString();
    }

    private static void PauseCollective(CollectivePause pause, IProjection rows)
    {
        if (rows.Find(new Collective(pause.Manager))?.Factory == rows.Emitter.Address)
            rows.Edit(new Collective(pause.Manager)).Paused = pause.IsPaused;
    }

    private static void NoteLicense(Address nftContract, IProjection rows)
    {
        if (rows.Find(new NftContract(nftContract)) is { } contract)
            Emitting(rows).LicenseUrl = contract.LicenseUrl;
    }

    /// <summary>
    /// The factory of the emitting governor's collective, if this transaction creates that; else null.
    /// </summary>
    private static CollectiveFactory? MakerOfNew(IProjection rows)
    {
        var collective = rows.EditCollective(rows.Emitter.Parent);
        return collective.CreatedTxHash == rows.TxHash ? rows.Edit(new CollectiveFactory(collective.Factory)) : null;
    }

    private static void RecordUpgrade(Address? previous, Address logic, IProjection rows)
    {
        var (kind, contract, parent) = rows.Emitter;
        rows.Add(
            new ContractUpgrade
            {
                Contract = contract,
                ContractKind = kind.Name,
                Collective = Managers.Contains(kind) ? contract : parent.NullIfZero(),
                PreviousLogic = previous,
                Logic = logic,
            }
        );
    }

    private sealed record Defaults(BigInteger VotingPeriod, BigInteger ProposalThreshold, ChainText LicenseUrl);

    private sealed record CollectivePause(Address Manager, bool IsPaused);
}
