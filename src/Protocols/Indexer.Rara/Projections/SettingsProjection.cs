using static Indexer.Rara.RaraContracts;

namespace Indexer.Rara.Projections;

/// <summary>The parameters and the AddressManager's addresses, with their history.</summary>
internal static class SettingsProjection
{
    public static void Define(ProtocolBuilder builder)
    {
        DefineParameters(builder);
        DefineAddresses(builder);
    }

    private static void DefineParameters(ProtocolBuilder builder)
    {
        builder.On<PaymentTokenUpdated>(ParameterManager, (set, rows) =>
            Settings(rows).PaymentToken = Logged(rows, RaraSetting.PaymentToken, set.NewValue)
        );
        builder.On<NativeWrappedTokenUpdated>(ParameterManager, (set, rows) =>
            Settings(rows).NativeWrappedToken = Logged(rows, RaraSetting.NativeWrappedToken, set.NewValue)
        );
        builder.On<ReactionPriceUpdated>(ParameterManager, (set, rows) =>
            Settings(rows).ReactionPrice = Logged(rows, RaraSetting.ReactionPrice, set.NewValue)
        );
        builder.On<SaleCuratorLiabilityBasisPointsUpdated>(ParameterManager, (set, rows) =>
            Settings(rows).SaleCuratorLiabilityBasisPoints = Logged(
                rows,
                RaraSetting.SaleCuratorLiabilityBasisPoints,
                set.NewValue
            )
        );
        builder.On<SaleReferrerBasisPointsUpdated>(ParameterManager, (set, rows) =>
            Settings(rows).SaleReferrerBasisPoints = Logged(rows, RaraSetting.SaleReferrerBasisPoints, set.NewValue)
        );
        builder.On<SpendTakerBasisPointsUpdated>(ParameterManager, (set, rows) =>
            Settings(rows).SpendTakerBasisPoints = Logged(rows, RaraSetting.SpendTakerBasisPoints, set.NewValue)
        );
        builder.On<SpendReferrerBasisPointsUpdated>(ParameterManager, (set, rows) =>
            Settings(rows).SpendReferrerBasisPoints = Logged(rows, RaraSetting.SpendReferrerBasisPoints, set.NewValue)
        );
        builder.On<FreeReactionLimitUpdated>(ParameterManager, (set, rows) =>
            Settings(rows).FreeReactionLimit = Logged(rows, RaraSetting.FreeReactionLimit, set.ReactionLimit)
        );
        builder.On<ApprovedCuratorVaultsUpdated>(ParameterManager, Approve);

        builder.On<PaymentTokenUpdated>(ParameterManager, (set, rows) => Token.Describe(rows, set.NewValue));
        builder.On<PaymentTokenUpdated>(ParameterManager, (_, rows) => DeriveVersion(rows));
        builder.On<ReactionPriceUpdated>(ParameterManager, (_, rows) => DeriveVersion(rows));
        builder.On<SaleCuratorLiabilityBasisPointsUpdated>(ParameterManager, (_, rows) => DeriveVersion(rows));
    }

    private static void DefineAddresses(ProtocolBuilder builder)
    {
        builder.On<RoleManagerAddressUpdated>(AddressManager, (set, rows) =>
            Addresses(rows).RoleManager = Logged(rows, RaraSetting.RoleManager, set.NewAddress)
        );
        builder.On<ParameterManagerAddressUpdated>(AddressManager, (set, rows) =>
            Addresses(rows).ParameterManager = Logged(rows, RaraSetting.ParameterManager, set.NewAddress)
        );
        builder.On<MakerRegistrarAddressUpdated>(AddressManager, (set, rows) =>
            Addresses(rows).MakerRegistrar = Logged(rows, RaraSetting.MakerRegistrar, set.NewAddress)
        );
        builder.On<ReactionNftContractAddressUpdated>(AddressManager, (set, rows) =>
            Addresses(rows).ReactionNftContract = Logged(rows, RaraSetting.ReactionNftContract, set.NewAddress)
        );
        builder.On<DefaultCuratorVaultAddressUpdated>(AddressManager, (set, rows) =>
            Addresses(rows).DefaultCuratorVault = Logged(rows, RaraSetting.DefaultCuratorVault, set.NewAddress)
        );
        builder.On<ChildRegistrarAddressUpdated>(AddressManager, (set, rows) =>
            Addresses(rows).ChildRegistrar = Logged(rows, RaraSetting.ChildRegistrar, set.NewAddress)
        );
        builder.On<RoyaltyRegistryAddressUpdated>(AddressManager, (set, rows) =>
            Addresses(rows).RoyaltyRegistry = Logged(rows, RaraSetting.RoyaltyRegistry, set.NewAddress)
        );
        builder.On<LikeTokenFactoryAddressUpdated>(AddressManager, (set, rows) =>
            Addresses(rows).LikeTokenFactory = Logged(rows, RaraSetting.LikeTokenFactory, set.NewAddress)
        );
        builder.On<DispatcherManagerUpdated>(AddressManager, (set, rows) =>
            Addresses(rows).DispatcherManager = Logged(rows, RaraSetting.DispatcherManager, set.NewAddress)
        );

        // These two decide what a spend does, so they are among the parameters too.
        builder.On<DefaultCuratorVaultAddressUpdated>(AddressManager, (set, rows) =>
            Settings(rows).DefaultCuratorVault = set.NewAddress
        );
        builder.On<LikeTokenFactoryAddressUpdated>(AddressManager, (set, rows) =>
            Settings(rows).LikeTokenFactory = set.NewAddress
        );
    }

    private static Parameters Settings(IProjection rows)
    {
        var key = new Parameters(rows.Deployment[ParameterManager]);
        key.ParameterVersion = RaraIds.ParameterVersion(key);
        return rows.Edit(key);
    }

    private static NamedAddresses Addresses(IProjection rows) => rows.Edit(new NamedAddresses(rows.Emitter.Address));

    private static void DeriveVersion(IProjection rows)
    {
        var settings = Settings(rows);
        settings.ParameterVersion = RaraIds.ParameterVersion(settings);
    }

    private static BigInteger Logged(IProjection rows, RaraSetting setting, BigInteger value)
    {
        rows.Add(new ParameterChange { Setting = setting, Number = value });
        return value;
    }

    private static Address Logged(IProjection rows, RaraSetting setting, Address value)
    {
        rows.Add(new ParameterChange { Setting = setting, Address = value });
        return value;
    }

    private static void Approve(ApprovedCuratorVaultsUpdated set, IProjection rows)
    {
        var settings = Settings(rows);
        var others = settings.ApprovedCuratorVaults.Where(vault => vault != set.Vault);
        var approved = set.Approved ? others.Append(set.Vault) : others;
        settings.ApprovedCuratorVaults = [.. approved.OrderBy(vault => vault.ToString(), StringComparer.Ordinal)];
        rows.Add(
            new ParameterChange
            {
                Setting = RaraSetting.ApprovedCuratorVaults,
                Address = set.Vault,
                Approved = set.Approved,
            }
        );
    }
}
