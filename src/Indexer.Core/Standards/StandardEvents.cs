namespace Indexer.Core;

/// <summary>ERC-20's <c>Transfer</c>.</summary>
[EventName("Transfer")]
public sealed record TokenTransfer([Indexed] Address From, [Indexed] Address To, BigInteger Value);

/// <summary>ERC-721's <c>Transfer</c>. It shares its topic with ERC-20's.</summary>
[EventName("Transfer")]
public sealed record NftTransfer([Indexed] Address From, [Indexed] Address To, [Indexed] BigInteger TokenId);

/// <summary>ERC-1155's transfer of one id.</summary>
public sealed record TransferSingle(
    [Indexed] Address Operator,
    [Indexed] Address From,
    [Indexed] Address To,
    BigInteger Id,
    BigInteger Value
);

/// <summary>ERC-1155's transfer of several ids.</summary>
public sealed record TransferBatch(
    [Indexed] Address Operator,
    [Indexed] Address From,
    [Indexed] Address To,
    BigInteger[] Ids,
    BigInteger[] Values
);

/// <summary>OpenZeppelin's <c>Ownable</c>.</summary>
public sealed record OwnershipTransferred([Indexed] Address PreviousOwner, [Indexed] Address NewOwner);

/// <summary>Signatures of common events that change no table, for <see cref="ProtocolBuilder.Ignore"/>.</summary>
public static class Housekeeping
{
    public static IReadOnlyList<string> Approvals { get; } =
    ["Approval(address,address,uint256)", "ApprovalForAll(address,address,bool)"];

    public static IReadOnlyList<string> Administration { get; } =
    [
        "Upgraded(address)",
        "AdminChanged(address,address)",
        "Initialized(uint8)",
        "Initialized(uint64)",
        "OwnershipTransferred(address,address)",
        "Paused(address)",
        "Unpaused(address)",
    ];
}
