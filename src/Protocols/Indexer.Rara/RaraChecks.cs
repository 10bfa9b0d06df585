using static Indexer.Rara.RaraContracts;

namespace Indexer.Rara;

/// <summary>What <c>verify</c> holds RARA's tables against.</summary>
internal static class RaraChecks
{
    private static readonly Getter<BigInteger> BalanceOf = new("balanceOf(address,uint256)");
    private static readonly Getter<BigInteger> Supply = new("curatorTokenSupply(uint256)");
    private static readonly Getter<BigInteger> Reserves = new("reserves(uint256)");
    private static readonly Getter<BigInteger> OwnerRewards = new("ownerToRewardsMapping(address,address)");
    private static readonly Getter<BigInteger> TakerRewards = new("nftOwnerRewards(uint256)");
    private static readonly Getter<BigInteger> TransformSource = new("transformToSourceLookup(uint256)");
    private static readonly Getter<BigInteger> FreeLimit = new("freeReactionLimit()");
    private static readonly Getter<BigInteger> Price = new("reactionPrice()");
    private static readonly Getter<BigInteger> Liability = new("saleCuratorLiabilityBasisPoints()");
    private static readonly Getter<BigInteger> SaleReferrer = new("saleReferrerBasisPoints()");
    private static readonly Getter<BigInteger> SpendTaker = new("spendTakerBasisPoints()");
    private static readonly Getter<BigInteger> SpendReferrer = new("spendReferrerBasisPoints()");
    private static readonly Getter<BigInteger> A = new("a()");
    private static readonly Getter<BigInteger> B = new("b()");
    private static readonly Getter<BigInteger> C = new("c()");
    private static readonly Getter<BigInteger> Refund = new(
        "calculatePaymentReturnedFromTokens(int256,int256,int256,int256,int256,int256)"
    );
    private static readonly Getter<Address> PaymentToken = new("paymentToken()");
    private static readonly Getter<Address> WrappedToken = new("nativeWrappedToken()");
    private static readonly Getter<Address> DefaultVault = new("defaultCuratorVault()");
    private static readonly Getter<Address> LikeFactory = new("likeTokenFactory()");
    private static readonly Getter<Address> Dispatchers = new("dispatcherManager()");
    private static readonly Getter<bool> IsDispatcher = new("isDispatcherFor(address,address)");
    private static readonly Getter<bool> IsApproved = new("approvedCuratorVaults(address)");
    private static readonly Getter<SourceLookup> Source = new("sourceToDetailsLookup(uint256)");
    private static readonly Getter<PriceDetails> ReactionPrice = new("reactionPriceDetailsMapping(uint256)");

    public static void Define(ProtocolBuilder builder)
    {
        builder.Verify<ReactionBalance>(CheckReactionBalance);
        builder.Verify<CuratorPosition>(CheckPosition);
        builder.Verify<RewardBalance>(CheckRewardBalance);
        builder.Verify<TakerReward>(CheckTakerReward);
        builder.Verify<Like>(CheckLike);
        builder.Verify<DispatcherGrant>(CheckGrant);
        builder.Verify<Transform>(CheckTransform);
        builder.Verify<Curve>(CheckCurve);
        builder.Verify<SellQuote>(CheckQuote);
        builder.Verify<RegisteredNft>(CheckSource);
        builder.Verify<Reaction>(CheckReaction);
        builder.Verify<Parameters>(CheckParameters);
        builder.Verify<NamedAddresses>(CheckAddresses);

        // RARA's contracts count nothing else. Each curve's supply shows a position that is missing.
        builder.Verify(
            new ContractTotal(Table.Of<Spend>(), LikeToken1155, new("idCount()")) { ContractColumn = "like_token" }
        );
    }

    private static void CheckReactionBalance(ReactionBalance row, IVerification check)
    {
        var token = check.Deployment[ReactionNft1155];
        check.Expect("balance", row.Balance, check.Call(token, BalanceOf, row.Holder, row.ReactionId));
    }

    private static void CheckPosition(CuratorPosition row, IVerification check)
    {
        var token = check.Deployment[CuratorToken1155];
        check.Expect("balance", row.Balance, check.Call(token, BalanceOf, row.Holder, row.CuratorTokenId));
    }

    private static void CheckRewardBalance(RewardBalance row, IVerification check)
    {
        var vault = check.Deployment[ReactionVault];
        check.Expect("balance", row.Balance, check.Call(vault, OwnerRewards, row.PaymentToken, row.Owner));
    }

    private static void CheckTakerReward(TakerReward row, IVerification check)
    {
        var id = Abi.Id(row.NftChainId, row.NftAddress, row.NftId, row.Vault, row.CuratorTokenId);
        check.Expect("balance", row.Balance, check.Call(check.Deployment[ReactionVault], TakerRewards, id));
    }

    private static void CheckLike(Like row, IVerification check) =>
        check.Expect("balance", BigInteger.One, check.Call(row.LikeToken, BalanceOf, row.Holder, row.TokenId));

    private static void CheckGrant(DispatcherGrant row, IVerification check)
    {
        var manager = check.Deployment[DispatcherManager];
        check.Expect("is_dispatcher", true, check.Call(manager, IsDispatcher, row.Account, row.Dispatcher));
    }

    private static void CheckTransform(Transform row, IVerification check)
    {
        var registrar = check.Deployment[MakerRegistrar];
        check.Expect("source_id", row.SourceId, check.Call(registrar, TransformSource, row.TransformId));
    }

    private static void CheckCurve(Curve row, IVerification check)
    {
        check.Want(row.Vault, Reserves, row.CuratorTokenId);
        check.Expect("supply", row.Supply, check.Call(row.Vault, Supply, row.CuratorTokenId));
        check.Expect("reserves", row.Reserves, check.Call(row.Vault, Reserves, row.CuratorTokenId));
        check.Expect(
            "a, b, c",
            (row.A, row.B, row.C),
            (check.Call(row.Vault, A), check.Call(row.Vault, B), check.Call(row.Vault, C))
        );
    }

    private static void CheckQuote(SellQuote row, IVerification check)
    {
        var curve = check.Find(new Curve(row.CuratorTokenId, row.Vault))!;
        object[] arguments = [curve.A, curve.B, curve.C, curve.Supply, curve.Reserves, row.Tokens];
        // A null refund says that the call reverts; any other refund can only be checked by an answer.
        BigInteger? refund =
            row.Refund is not null ? check.Call(row.Vault, Refund, arguments)
            : check.TryCall(row.Vault, Refund, out var paid, arguments) ? paid
            : null;
        check.Expect("refund", row.Refund, refund);
    }

    private static void CheckSource(RegisteredNft row, IVerification check)
    {
        var details = check.Call(check.Deployment[MakerRegistrar], Source, row.SourceId).Details;
        check.Expect("registered", row.Registered, details.Registered);
        check.Expect("owner", row.Owner, details.Owner);
        check.Expect("creators", row.Creators, details.Creators);
        check.Expect("creator_basis_points", row.CreatorBasisPoints, details.BasisPoints);
    }

    private static void CheckReaction(Reaction row, IVerification check)
    {
        check.Expect(
            "parameter_version",
            row.ParameterVersion,
            Abi.Id(row.PaymentToken, row.Price, row.CuratorLiabilityBasisPoints)
        );
        if (row.SoldQuantity.IsZero)
            return;
        var details = check.Call(check.Deployment[ReactionVault], ReactionPrice, row.ReactionId);
        check.Expect("payment_token", row.PaymentToken, details.PaymentToken);
        check.Expect("price", row.Price, details.Price);
        check.Expect("curator_liability_basis_points", row.CuratorLiabilityBasisPoints, details.Liability);
    }

    private static void CheckParameters(Parameters row, IVerification check)
    {
        var manager = row.ParameterManager;
        check.Expect("payment_token", row.PaymentToken, check.Call(manager, PaymentToken));
        check.Expect("reaction_price", row.ReactionPrice, check.Call(manager, Price));
        check.Expect(
            "sale_curator_liability_basis_points",
            row.SaleCuratorLiabilityBasisPoints,
            check.Call(manager, Liability)
        );
        check.Expect("sale_referrer_basis_points", row.SaleReferrerBasisPoints, check.Call(manager, SaleReferrer));
        check.Expect("spend_taker_basis_points", row.SpendTakerBasisPoints, check.Call(manager, SpendTaker));
        check.Expect("spend_referrer_basis_points", row.SpendReferrerBasisPoints, check.Call(manager, SpendReferrer));
        check.Expect(
            "approved_curator_vaults",
            row.ApprovedCuratorVaults,
            [.. row.ApprovedCuratorVaults.Where(vault => check.Call(manager, IsApproved, vault))]
        );
        check.Expect("parameter_version", row.ParameterVersion, RaraIds.ParameterVersion(row));
        check.Expect("native_wrapped_token", row.NativeWrappedToken, check.OrZero(manager, WrappedToken));
        check.Expect("free_reaction_limit", row.FreeReactionLimit, check.OrZero(manager, FreeLimit));
        if (check.Deployment.Find(AddressManager) is not { } addresses)
            return;
        check.Expect("default_curator_vault", row.DefaultCuratorVault, check.Call(addresses, DefaultVault));
        check.Expect("like_token_factory", row.LikeTokenFactory, check.OrZero(addresses, LikeFactory));
    }

    private static void CheckAddresses(NamedAddresses row, IVerification check)
    {
        check.ExpectCalls<Address>(
            row.AddressManager,
            ("role_manager", row.RoleManager, new("roleManager()")),
            ("parameter_manager", row.ParameterManager, new("parameterManager()")),
            ("maker_registrar", row.MakerRegistrar, new("makerRegistrar()")),
            ("reaction_nft_contract", row.ReactionNftContract, new("reactionNftContract()")),
            ("default_curator_vault", row.DefaultCuratorVault, DefaultVault),
            ("child_registrar", row.ChildRegistrar, new("childRegistrar()")),
            ("royalty_registry", row.RoyaltyRegistry, new("royaltyRegistry()"))
        );
        check.Expect("like_token_factory", row.LikeTokenFactory, check.OrZero(row.AddressManager, LikeFactory));
        check.Expect("dispatcher_manager", row.DispatcherManager, check.OrZero(row.AddressManager, Dispatchers));
    }

    // Getters that came with an upgrade revert before it, when their settings are still zero.
    private static T OrZero<T>(this IVerification check, Address contract, Getter<T> getter)
        where T : struct => check.TryCall(contract, getter, out var value) ? value : default;

    private sealed record SourceLookup(SourceDetails Details);

    private sealed record SourceDetails(bool Registered, Address Owner, Address[] Creators, BigInteger[] BasisPoints);

    private sealed record PriceDetails(Address PaymentToken, BigInteger Price, BigInteger Liability);
}
