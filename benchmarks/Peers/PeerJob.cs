using Indexer.Rara;

namespace Indexer.Benchmarks;

/// <summary>What the handlers in a folder of <c>handlers</c> need, and how their tables are checked.</summary>
/// <param name="Contracts">The contract whose address each variable holds.</param>
/// <param name="InPeer">
/// Gives the peer's rows for an expected table, under our column names; null for a table that it does not keep.
/// </param>
internal sealed record PeerJob(string Name, Dictionary<string, string> Contracts, Func<Peer, string, string?> InPeer)
{
    /// <summary>Nine of RARA's tables.</summary>
    public static readonly PeerJob Rara = new(
        "rara",
        new()
        {
            ["REACTION_VAULT"] = RaraContracts.ReactionVault.Name,
            ["CURATOR_VAULT_1"] = RaraContracts.SigmoidCuratorVault.Name,
            ["CURATOR_VAULT_2"] = RaraContracts.SigmoidCuratorVault2.Name,
            ["REACTION_NFT"] = RaraContracts.ReactionNft1155.Name,
            ["CURATOR_TOKEN"] = RaraContracts.CuratorToken1155.Name,
        },
        (peer, table) =>
            table == "rara.curator_positions"
                ? Held($"{peer.SqlName("tokenId")} as curator_token_id, holder", peer.SqlName("CuratorPosition"))
                : null
    )
    {
        Abis = new RaraProtocol().Definition.Events.Keys.ToLookup(
            key => key.Kind.Name,
            key => EventLayout.Of(key.Event)
        ),
    };

    /// <summary>A token's transfers and balances.</summary>
    public static readonly PeerJob Token = new("token", new() { ["COIN"] = "Coin" }, (peer, table) =>
        table == TokenLoad.Balances
            ? Held("id as holder", peer.SqlName("Account"))
            : TokenLoad.Receipts(peer.SqlName("Transfer"), "receiver")
    );

    /// <summary>The events of each contract whose ABI the handlers read from a file.</summary>
    private IEnumerable<IGrouping<string, EventLayout>> Abis { get; init; } = [];

    /// <summary>The files that the handlers consist of, by their paths.</summary>
    public IEnumerable<(string Path, string Text)> FilesFor(Peer peer)
    {
        var source = Repository.PathOf($"benchmarks/handlers/{Name}/{peer.Name}");
        foreach (var file in Directory.EnumerateFiles(source, "*", SearchOption.AllDirectories))
            yield return (Path.GetRelativePath(source, file), File.ReadAllText(file));
        foreach (var events in Abis)
            yield return ($"abi/{events.Key}.json", JsonSerializer.Serialize(events.Select(EntryOf)));
    }

    private static object EntryOf(EventLayout layout) =>
        new
        {
            type = "event",
            name = layout.Name,
            anonymous = false,
            inputs = layout.Fields.Select(field => new
            {
                name = field.Name,
                type = $"{field.Type}",
                indexed = field.Indexed,
            }),
        };

    private static string Held(string key, string table) =>
        $"(select {Load.ChainId} as chain_id, {key}, balance from {table} where balance <> 0) held";
}
