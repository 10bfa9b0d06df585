namespace Indexer.Benchmarks;

/// <summary>
/// Seeded transfers of one ERC-20 token. One unit of size is a million among 100,000 holders, in 2,500 blocks. As in
/// <see cref="LoadGenerator"/>, each further unit brings new holders, and one choice in twenty goes to any from before.
/// </summary>
internal sealed class TokenLoad(double size, int seed)
{
    public const string Balances = "token.erc20_balances";
    public const string Transfers = "token.coin_transfer";

    private const int HoldersPerUnit = 100_000;
    private const int BlocksPerUnit = 2500;
    private const int TransactionsPerBlock = 200;
    private const int TransfersPerTransaction = 2;

    private static readonly BigInteger OneToken = BigInteger.Pow(10, 18);

    private readonly Random random = new(seed);
    private readonly List<Holder> holders = [];
    private Address coin;

    /// <summary>What is compared of a table of transfers, since its rows are too many to hold.</summary>
    public static string Receipts(string transfers, string receiver) =>
        $"""
            (select {Load.ChainId} as chain_id, {receiver} as holder, count(*) as transfers, sum(value) as received
             from {transfers} group by 2) receipts
            """;

    public static Load WithoutPast(Load load) => load with { Protocols = Declaration(keepsPast: false) };

    public Load Generate()
    {
        coin = new(NewBytes(Address.Size));
        List<RecordedBlock> blocks = [new(ReplayChain.GenesisTime, [])];
        while (blocks.Count <= BlocksPerUnit * size)
        {
            var period = (blocks.Count - 1) / BlocksPerUnit;
            while (holders.Count < HoldersPerUnit * Math.Min(period + 1, size))
                holders.Add(new(new(NewBytes(Address.Size))));
            var time = ReplayChain.GenesisTime + ReplayChain.BlockSeconds * blocks.Count;
            blocks.Add(new(time, [.. Enumerable.Range(0, TransactionsPerBlock).Select(_ => Transaction(period))]));
        }

        var deployment = new
        {
            protocol = "token",
            contracts = new { Coin = new { address = $"{coin}", startBlock = 1 } },
        };
        return new(blocks, NewChain, JsonSerializer.SerializeToNode(deployment)!, Expected())
        {
            Protocols = Declaration(keepsPast: true),
        };
    }

    private static JsonNode Declaration(bool keepsPast) =>
        JsonSerializer.SerializeToNode(
            new
            {
                token = new
                {
                    contracts = new
                    {
                        Coin = new
                        {
                            standard = "erc20",
                            events = "Transfer",
                            past = keepsPast,
                        },
                    },
                },
            }
        )!;

    private ReplayChain NewChain(bool provable)
    {
        var chain = new ReplayChain(Load.ChainId, provable);
        chain.Answer(coin, new Getter<ChainText>("name()"), (ChainText)"A coin");
        chain.Answer(coin, new Getter<ChainText>("symbol()"), (ChainText)"COIN");
        chain.Answer(coin, new Getter<byte>("decimals()"), (byte)18);
        return chain;
    }

    private ExpectedTable[] Expected() =>
        [
            Load.Table(
                Balances,
                from holder in holders
                where !holder.Balance.IsZero
                select new { holder = $"{holder.Address}", balance = $"{holder.Balance}" }
            ),
            Load.Table(
                Receipts(Transfers, "\"to\""),
                from holder in holders
                where holder.Transfers > 0
                select new
                {
                    holder = $"{holder.Address}",
                    transfers = $"{holder.Transfers}",
                    received = $"{holder.Received}",
                }
            ),
        ];

    private ReplayTransaction Transaction(int period) =>
        new([.. Enumerable.Range(0, TransfersPerTransaction).Select(_ => Transfer(Pick(period), Pick(period)))])
        {
            Hash = new(NewBytes(Hash.Size)),
            To = coin,
        };

    // A sender who has nothing gets a mint instead.
    private ReplayLog Transfer(Holder sender, Holder receiver)
    {
        if (sender.Balance.IsZero)
            return Credit(Address.Zero, sender, OneToken * random.Next(1, 10_000));
        var amount = sender.Balance * random.Next(1, 101) / 100;
        sender.Balance -= amount;
        return Credit(sender.Address, receiver, amount);
    }

    private ReplayLog Credit(Address from, Holder receiver, BigInteger amount)
    {
        receiver.Balance += amount;
        receiver.Received += amount;
        receiver.Transfers++;
        return LogWriter.Of(coin, new TokenTransfer(from, receiver.Address, amount));
    }

    private Holder Pick(int period)
    {
        var first = HoldersPerUnit * (random.Next(20) == 0 ? random.Next(period + 1) : period);
        return holders[random.Next(first, Math.Min(first + HoldersPerUnit, holders.Count))];
    }

    private byte[] NewBytes(int count)
    {
        var bytes = new byte[count];
        random.NextBytes(bytes);
        return bytes;
    }

    private sealed class Holder(Address address)
    {
        public Address Address => address;

        public BigInteger Balance { get; set; }

        public BigInteger Received { get; set; }

        public int Transfers { get; set; }
    }
}
