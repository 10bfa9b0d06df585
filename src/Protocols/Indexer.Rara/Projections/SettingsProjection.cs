using static Indexer.Rara.RaraContracts;

namespace Indexer.Rara;

/// <summary>The parameters, and the vaults and tokens that they name.</summary>
internal static class SettingsProjection
{
    public static void Define(ProtocolBuilder builder)
    {
        builder.On<PaymentTokenUpdated>(ParameterManager, (set, rows) =>
        {
            Settings(rows).PaymentToken = set.NewValue;
            Token.Describe(rows, set.NewValue);
        });
        builder.On<NativeWrappedTokenUpdated>(ParameterManager, (set, rows) =>
            Settings(rows).NativeWrappedToken = set.NewValue
        );
        builder.On<ReactionPriceUpdated>(ParameterManager, (set, rows) => Settings(rows).ReactionPrice = set.NewValue);
        builder.On<SaleCuratorLiabilityBasisPointsUpdated>(ParameterManager, (set, rows) =>
            Settings(rows).SaleCuratorLiabilityBasisPoints = set.NewValue
        );
        builder.On<SaleReferrerBasisPointsUpdated>(ParameterManager, (set, rows) =>
            Settings(rows).SaleReferrerBasisPoints = set.NewValue
        );
        builder.On<SpendTakerBasisPointsUpdated>(ParameterManager, (set, rows) =>
            Settings(rows).SpendTakerBasisPoints = set.NewValue
        );
        builder.On<SpendReferrerBasisPointsUpdated>(ParameterManager, (set, rows) =>
            Settings(rows).SpendReferrerBasisPoints = set.NewValue
        );
        builder.On<FreeReactionLimitUpdated>(ParameterManager, (set, rows) =>
            Settings(rows).FreeReactionLimit = set.ReactionLimit
        );
        builder.On<ApprovedCuratorVaultsUpdated>(ParameterManager, Approve);
        builder.On<DefaultCuratorVaultAddressUpdated>(AddressManager, (set, rows) =>
            Settings(rows).DefaultCuratorVault = set.NewAddress
        );
        builder.On<LikeTokenFactoryAddressUpdated>(AddressManager, (set, rows) =>
            Settings(rows).LikeTokenFactory = set.NewAddress
        );

        builder.Discover<ApprovedCuratorVaultsUpdated>(ParameterManager, (set, discovery) =>
            discovery.Watch(FurtherCuratorVault, set.Approved ? set.Vault : Address.Zero)
        );
        builder.Discover<DefaultCuratorVaultAddressUpdated>(AddressManager, (set, discovery) =>
            discovery.Watch(FurtherCuratorVault, set.NewAddress)
        );
    }

    private static Parameters Settings(IProjection rows) =>
        rows.Edit(new Parameters(rows.Deployment.Find(ParameterManager) ?? Address.Zero));

    private static void Approve(ApprovedCuratorVaultsUpdated set, IProjection rows)
    {
        var settings = Settings(rows);
        var others = settings.ApprovedCuratorVaults.Where(vault => vault != set.Vault);
        settings.ApprovedCuratorVaults =
        [
            .. (set.Approved ? others.Append(set.Vault) : others).OrderBy(
                vault => vault.ToString(),
                StringComparer.Ordinal
            ),
        ];
    }
}
