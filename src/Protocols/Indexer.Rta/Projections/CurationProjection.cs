using static Indexer.Rta.RtaContracts;
using static Indexer.Rta.RtaGetters;

namespace Indexer.Rta.Projections;

/// <summary>Curation contracts, and whom the Distributor pays as curator. Neither follows the other.</summary>
internal static class CurationProjection
{
    private const int StoredFee = 3;
    private const int TermSeconds = 365 * 24 * 60 * 60;

    private static readonly Dictionary<BigInteger, int> NominalFees = new()
    {
        [1] = 300,
        [2] = 700,
        [3] = 1000,
    };

    public static void Define(ProtocolBuilder builder)
    {
        builder.Discover<CurationDeployed>(EventFactory, (deployed, discovery) =>
            discovery.Watch(CurationContract, deployed.CurationContract, discovery.Emitter.Address)
        );
        builder.Prefetch<CurationDeployed>(EventFactory, (deployed, context) =>
            context.Want(deployed.CurationContract, DescriptionOf)
        );
        builder.On<CurationDeployed>(EventFactory, Deploy);
        builder.Prefetch<OwnershipTransferred>(CurationContract, (_, context) =>
            context.Want(context.Emitter.Address, EventIdOf)
        );
        builder.On<OwnershipTransferred>(CurationContract, (change, rows) =>
            rows.Edit(new Curation(rows.Call(rows.Emitter.Address, EventIdOf))).Owner = change.NewOwner
        );
        builder.On<FundsReceived>(CurationContract, (funds, rows) => Move(rows, funds.EventId, funds.Amount, 0));
        builder.On<FundsWithdrawn>(CurationContract, (funds, rows) => Move(rows, funds.EventId, 0, funds.Amount));
        builder.On<CurationDeactivated>(CurationContract, (ended, rows) =>
            rows.Edit(new Curation(ended.EventId)).Active = false
        );
        builder.On<CurationUpdated>(CurationContract, (set, rows) =>
            SetTerms(rows.Edit(new Curation(set.EventId)), set.NewFee, set.NewScope)
        );
        builder.On<CurationActivated>(CurationContract, (set, rows) =>
        {
            var curation = rows.Edit(new Curation(set.EventId));
            curation.StartDate = set.StartDate;
            curation.EndDate = set.EndDate;
        });

        builder.On<CurationEnabled>(Distributor, (set, rows) =>
            SetPayee(rows, set.EventId, set.Curator, set.CurationFee, set.Scope)
        );
        builder.On<CurationDisabled>(Distributor, (unset, rows) =>
            SetPayee(rows, unset.EventId, curator: null, fee: 0, scope: 0)
        );
        builder.On<CuratorWhitelisted>(Distributor, (listed, rows) =>
            SetRole(rows, listed.Curator, isCurator: true, listed.MaxScope)
        );
        builder.On<CuratorRemoved>(Distributor, (removed, rows) =>
            SetRole(rows, removed.Curator, isCurator: false, maxScope: 0)
        );
    }

    private static void Deploy(CurationDeployed deployed, IProjection rows)
    {
        rows.Edit(new TicketEvent(deployed.EventId)).Curation = deployed.CurationContract;
        var curation = rows.Edit(new Curation(deployed.EventId));
        curation.Address = deployed.CurationContract;
        curation.Curator = deployed.Creator;
        curation.Active = true;
        curation.Description = rows.Call(deployed.CurationContract, DescriptionOf).ToString();
        curation.StartDate = rows.BlockTime.ToUnixTimeSeconds();
        curation.EndDate = curation.StartDate + TermSeconds;
        SetTerms(curation, StoredFee, deployed.Scope);
        rows.Announce(RtaActivity.CurationDeployed, deployed.Creator, rows.SubjectOf(deployed.EventId));
    }

    private static void SetTerms(Curation curation, BigInteger fee, BigInteger scope)
    {
        curation.Fee = fee;
        curation.Scope = scope;
        curation.ScopeFeeBps = NominalFees.GetValueOrDefault(scope);
    }

    private static void Move(IProjection rows, BigInteger eventId, BigInteger received, BigInteger withdrawn)
    {
        var curation = rows.Edit(new Curation(eventId));
        curation.TotalEarnings += received;
        curation.TotalWithdrawn += withdrawn;
        curation.PendingBalance += received - withdrawn;
    }

    private static void SetPayee(IProjection rows, BigInteger eventId, Address? curator, BigInteger fee, int scope)
    {
        var distribution = rows.Edit(new Distribution(eventId));
        distribution.Curator = curator;
        distribution.CurationEnabled = curator is not null;
        distribution.CurationFeeBps = fee;
        distribution.CurationScope = scope;
    }

    private static void SetRole(IProjection rows, Address account, bool isCurator, int maxScope)
    {
        var role = rows.Edit(new Role(account));
        role.Curator = isCurator;
        role.CuratorMaxScope = maxScope;
    }
}
