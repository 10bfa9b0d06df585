namespace Indexer.Api.Tests;

/// <summary>A log of the sample, read by word offsets with none of the indexer's decoding.</summary>
internal sealed record RawLog(long Block, long Time, ReplayLog Log)
{
    public string Emitter => Log.Address.ToString();

    public BigInteger Word(int index) => new(Log.Data.AsSpan(32 * index, 32), isUnsigned: true, isBigEndian: true);

    public string AddressAt(int index) => Hex.Encode(Log.Data.AsSpan(32 * index + 12, 20));

    public BigInteger Topic(int index) => Log.Topics[index].ToUInt256();

    public string TopicAddress(int index) => "0x" + Log.Topics[index].ToString()[26..];

    /// <summary>The word indexes of the items of the array whose offset is in a word.</summary>
    public IEnumerable<int> ItemsAt(int index) =>
        Enumerable.Range((int)Word(index) / 32 + 1, (int)Word((int)Word(index) / 32));
}

internal sealed record RawSpend(
    long Block,
    long Time,
    string Curator,
    string Nft,
    BigInteger Reaction,
    string Token,
    BigInteger Volume
);

/// <summary>A change to one balance, or one payment.</summary>
internal sealed record RawChange(long Block, long Time, string Key, BigInteger Amount);

/// <summary>What the sample's logs say, by the plainest reading. The API's figures are held against it.</summary>
internal static class RawLogs
{
    public const string Zero = "0x0000000000000000000000000000000000000000";

    private const string Single = "TransferSingle(address,address,address,uint256,uint256)";
    private const string Purchased = "ReactionsPurchased(uint256,uint256,address,address,uint256,uint256)";
    private const string Spent =
        "ReactionsSpent(uint256,address,uint256,uint256,address,uint256,string,address,address,uint256,uint256,uint256)";

    public static IReadOnlyList<RawSpend> Spends { get; } = [.. ReadSpends()];

    /// <summary>Keyed by kind, owner and token.</summary>
    public static IEnumerable<RawChange> Rewards =>
        from kind in "Maker Creator Referrer".Split(' ')
        from log in Of(137, Contract(137, "ReactionVault"), $"{kind}RewardsGranted(address,address,uint256,uint256)")
        select Change(log.Log, $"{kind} {log.Log.AddressAt(0)} {log.Log.AddressAt(1)}", log.Log.Word(2));

    /// <summary>Keyed by curator token and holder.</summary>
    public static IEnumerable<RawChange> CuratorTokens =>
        from entry in Of(
            137,
            Contract(137, "CuratorToken1155"),
            Single,
            "TransferBatch(address,address,address,uint256[],uint256[])"
        )
        let log = entry.Log
        from move in entry.Signature == Single ? [(0, 1)] : log.ItemsAt(0).Zip(log.ItemsAt(1))
        from side in new[] { (Holder: log.TopicAddress(2), Sign: -1), (Holder: log.TopicAddress(3), Sign: 1) }
        where side.Holder != Zero
        select Change(log, $"{log.Word(move.Item1)} {side.Holder}", side.Sign * log.Word(move.Item2));

    /// <summary>Changes of supply, keyed by curator token and vault.</summary>
    public static IEnumerable<RawChange> Trades =>
        from entry in Of(
            137,
            null,
            "CuratorTokensBought(uint256,uint256,address,uint256,address,uint256,uint256,bool)",
            "CuratorTokensSold(uint256,uint256,uint256)"
        )
        select Change(
            entry.Log,
            $"{entry.Log.Topic(1)} {entry.Log.Emitter}",
            entry.Signature.Contains("Sold", StringComparison.Ordinal) ? -entry.Log.Word(1) : entry.Log.Word(5)
        );

    /// <summary>Keyed by show.</summary>
    public static IEnumerable<RawChange> Tickets =>
        from created in Of(
            137,
            Contract(137, "EventFactory"),
            "EventCreated(uint256,address,uint256,uint256,string,string,address)"
        )
        from minted in Of(137, created.Log.AddressAt(4), "TicketMinted(uint256,address,string,string,uint256)")
        select Change(minted.Log, $"{created.Log.Topic(1)}", minted.Log.Word(2));

    /// <summary>Keyed by tipper.</summary>
    public static IEnumerable<RawChange> Tips =>
        Of(137, Contract(137, "LiveTipping"), "TipReceived(uint256,address,uint256,string,uint256)")
            .Select(tip => Change(tip.Log, tip.Log.TopicAddress(2), tip.Log.Word(0)));

    /// <summary>Keyed by account.</summary>
    public static IEnumerable<RawChange> Treasury =>
        Of(
                1,
                Contract(1, "Treasury"),
                "Deposit(address,address[],uint256[])",
                "Withdraw(address,address,uint256,address)",
                "CashOut(address,address,uint256,uint256)"
            )
            .SelectMany(entry =>
                entry.Signature[0] switch
                {
                    'D' => entry
                        .Log.ItemsAt(1)
                        .Zip(entry.Log.ItemsAt(2), (account, amount) =>
                            Change(entry.Log, entry.Log.AddressAt(account), entry.Log.Word(amount))
                        ),
                    'W' => [Change(entry.Log, entry.Log.AddressAt(3), -entry.Log.Word(2))],
                    _ => [Change(entry.Log, entry.Log.TopicAddress(2), -entry.Log.Word(1))],
                }
            );

    /// <summary>Keyed by holder.</summary>
    public static IEnumerable<RawChange> Shares(string collective) =>
        from entry in Of(1, collective, "Transfer(address,address,uint256)")
        from side in new[]
        {
            (Holder: entry.Log.TopicAddress(1), Sign: -1),
            (Holder: entry.Log.TopicAddress(2), Sign: 1),
        }
        where side.Holder != Zero
        select Change(entry.Log, side.Holder, side.Sign * entry.Log.Word(0));

    public static long TimeOf(long chainId, long block) => Recording.Sample(chainId).Blocks[(int)block].Timestamp;

    public static string Contract(long chainId, string kind) =>
        Sample
            .Deployments(chainId)
            .SelectMany(deployment => deployment.Contracts)
            .Single(contract => contract.Kind.Name == kind)
            .Address.ToString();

    public static BigInteger Sum<T>(this IEnumerable<T> items, Func<T, BigInteger> amount) =>
        items.Aggregate(BigInteger.Zero, (sum, item) => sum + amount(item));

    /// <summary>The balances that are not zero.</summary>
    public static Dictionary<string, BigInteger> Balances(this IEnumerable<RawChange> changes) =>
        changes
            .GroupBy(change => change.Key)
            .Select(key => (key.Key, Balance: key.Sum(change => change.Amount)))
            .Where(key => !key.Balance.IsZero)
            .ToDictionary();

    private static RawChange Change(RawLog log, string key, BigInteger amount) => new(log.Block, log.Time, key, amount);

    private static IEnumerable<(string Signature, RawLog Log)> Of(
        long chainId,
        string? emitter,
        params string[] signatures
    )
    {
        var topics = signatures.ToDictionary(Hash.Keccak);
        var address = emitter is null ? (Address?)null : Address.Parse(emitter);
        return from block in Recording.Sample(chainId).Blocks.Index()
            from log in block.Item.Transactions.SelectMany(transaction => transaction.Logs)
            where (address ?? log.Address) == log.Address && log.Topics.Length > 0 && topics.ContainsKey(log.Topics[0])
            select (topics[log.Topics[0]], new RawLog(block.Index, block.Item.Timestamp, log));
    }

    private static IEnumerable<RawSpend> ReadSpends()
    {
        var reactions = Contract(137, "ReactionNft1155");
        var vault = Contract(137, "ReactionVault");
        var prices = new Dictionary<BigInteger, BigInteger>();
        var price = BigInteger.Zero;
        var burner = (string?)null;
        var buyer = "";
        foreach (var (signature, log) in Of(137, null, Single, Purchased, Spent, "ReactionPriceUpdated(uint256)"))
        {
            if (signature.StartsWith("ReactionPrice", StringComparison.Ordinal))
                price = log.Word(0);
            else if (log.Emitter == reactions && log.TopicAddress(3) == Zero)
                burner = log.TopicAddress(2);
            else if (log.Emitter == vault && signature == Purchased)
                (buyer, prices[log.Word(4)]) = (log.AddressAt(2), price);
            else if (log.Emitter == vault)
            {
                yield return new(
                    log.Block,
                    log.Time,
                    burner ?? buyer,
                    $"{log.Word(0)} {log.AddressAt(1)} {log.Word(2)}",
                    log.Word(3),
                    log.AddressAt(4),
                    burner is null ? 0 : prices[log.Word(3)] * log.Word(5)
                );
                burner = null;
            }
        }
    }
}
