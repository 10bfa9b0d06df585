namespace Indexer.Rara;

// MakerRegistrar
internal sealed record Registered(
    BigInteger NftChainId,
    [Indexed] Address NftContractAddress,
    [Indexed] BigInteger NftId,
    [Indexed] Address NftOwnerAddress,
    Address[] NftCreatorAddresses,
    BigInteger[] CreatorSaleBasisPoints,
    BigInteger OptionBits,
    BigInteger SourceId,
    BigInteger TransformId,
    ChainText IpfsMetadataHash
);

internal sealed record Deregistered(
    BigInteger NftChainId,
    [Indexed] Address NftContractAddress,
    [Indexed] BigInteger NftId,
    [Indexed] Address NftOwnerAddress,
    BigInteger SourceId
);

// ReactionVault
internal sealed record ReactionsPurchased(
    BigInteger TransformId,
    BigInteger Quantity,
    Address DestinationWallet,
    Address Referrer,
    BigInteger ReactionId,
    BigInteger ParameterVersion
);

internal sealed record ReactionsSpent(
    BigInteger TakerNftChainId,
    Address TakerNftAddress,
    BigInteger TakerNftId,
    BigInteger ReactionId,
    Address PaymentToken,
    BigInteger Quantity,
    ChainText IpfsMetadataHash,
    Address Referrer,
    Address CuratorVaultAddress,
    BigInteger CuratorTokenId,
    BigInteger CuratorTokenAmount,
    BigInteger TakerTokenAmount
);

internal sealed record CreatorRewardsGranted(
    Address Creator,
    Address PaymentToken,
    BigInteger Amount,
    BigInteger ReactionId
);

internal sealed record MakerRewardsGranted(
    Address Maker,
    Address PaymentToken,
    BigInteger Amount,
    BigInteger ReactionId
);

internal sealed record ReferrerRewardsGranted(
    Address Referrer,
    Address PaymentToken,
    BigInteger Amount,
    BigInteger ReactionId
);

internal sealed record ERC20RewardsClaimed(Address Token, BigInteger Amount, Address Recipient);

internal sealed record TakerWithdraw(
    [Indexed] BigInteger CuratorTokenId,
    BigInteger CuratorTokensSold,
    BigInteger PaymentTokenTaker,
    BigInteger PaymentTokenCreator
);

// Curator vaults
[EventName("CuratorTokensBought")]
internal sealed record CurveBuy(
    [Indexed] BigInteger CuratorTokenId,
    BigInteger NftChainId,
    Address NftAddress,
    BigInteger NftId,
    Address PaymentToken,
    BigInteger PaymentTokenPaid,
    BigInteger CuratorTokensBought,
    bool IsTakerPosition
);

[EventName("CuratorTokensSold")]
internal sealed record CurveSell(
    [Indexed] BigInteger CuratorTokenId,
    BigInteger PaymentTokenRefunded,
    BigInteger CuratorTokensSold
);

// LikeTokenFactory
internal sealed record TokenDeployed(
    BigInteger TakerNftChainId,
    Address TakerNftAddress,
    BigInteger TakerNftId,
    Address DeployedContract
);

// DispatcherManager
internal sealed record DispatcherAdded(Address Account, Address AddedDispatcher);

internal sealed record DispatcherRemoved(Address Account, Address RemovedDispatcher);

// ParameterManager
internal sealed record PaymentTokenUpdated(Address NewValue);

internal sealed record NativeWrappedTokenUpdated(Address NewValue);

internal sealed record ReactionPriceUpdated(BigInteger NewValue);

internal sealed record SaleCuratorLiabilityBasisPointsUpdated(BigInteger NewValue);

internal sealed record SaleReferrerBasisPointsUpdated(BigInteger NewValue);

internal sealed record SpendTakerBasisPointsUpdated(BigInteger NewValue);

internal sealed record SpendReferrerBasisPointsUpdated(BigInteger NewValue);

internal sealed record FreeReactionLimitUpdated(BigInteger ReactionLimit);

internal sealed record ApprovedCuratorVaultsUpdated(Address Vault, bool Approved);

// AddressManager
internal sealed record DefaultCuratorVaultAddressUpdated(Address NewAddress);

internal sealed record LikeTokenFactoryAddressUpdated(Address NewAddress);

internal sealed record RoleManagerAddressUpdated(Address NewAddress);

internal sealed record ParameterManagerAddressUpdated(Address NewAddress);

internal sealed record MakerRegistrarAddressUpdated(Address NewAddress);

internal sealed record ReactionNftContractAddressUpdated(Address NewAddress);

internal sealed record ChildRegistrarAddressUpdated(Address NewAddress);

internal sealed record RoyaltyRegistryAddressUpdated(Address NewAddress);

internal sealed record DispatcherManagerUpdated(Address NewAddress);

// Polygon's bridge
internal sealed record StateSynced([Indexed] BigInteger Id, [Indexed] Address ContractAddress, byte[] Data);

internal sealed record NewFxMessage(Address RootMessageSender, Address Receiver, byte[] Data);

internal sealed record StateCommitted([Indexed] BigInteger StateId, bool Success);
