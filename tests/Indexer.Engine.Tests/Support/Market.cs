namespace Indexer.Engine.Tests;

/// <summary>
/// A small RARA deployment whose activity a test scripts: balances, children, contract reads and free text.
/// </summary>
internal static class Market
{
    public static readonly Address Vault = At(0xF1);
    public static readonly Address Reactions = At(0xF2);
    public static readonly Address Tokens = At(0xF3);
    public static readonly Address Settings = At(0xF4);
    public static readonly Address LikeFactory = At(0xF5);
    public static readonly Address Registrar = At(0xF6);
    public static readonly Address Curves = At(0xF7);
    public static readonly Address Alice = At(0xA1);
    public static readonly Address Bob = At(0xB0);
    public static readonly Address Coin = At(0xC0);
    public static readonly Address Nft = At(0xE0);
    public static readonly Getter<BigInteger> CurveA = new("a()");

    public static Address At(long number) => Address.Parse($"0x{number:x40}");

    public static Deployment Deployment(long startBlock = 1, params ContractKind[] without) =>
        new(
            Product.Catalog.Protocols.Single(protocol => protocol is RaraProtocol),
            [
                .. new (ContractKind Kind, Address Address)[]
                {
                    (RaraContracts.ReactionVault, Vault),
                    (RaraContracts.ReactionNft1155, Reactions),
                    (RaraContracts.CuratorToken1155, Tokens),
                    (RaraContracts.ParameterManager, Settings),
                    (RaraContracts.LikeTokenFactory, LikeFactory),
                    (RaraContracts.MakerRegistrar, Registrar),
                    (RaraContracts.SigmoidCuratorVault, Curves),
                }
                    .Where(contract => !without.Contains(contract.Kind))
                    .Select(contract => new ConfiguredContract(contract.Kind, contract.Address, startBlock)),
            ]
        );

    public static ReplayChain NewChain(long id = 137, bool provable = false)
    {
        var chain = new ReplayChain(id, provable);
        chain.Answer(Curves, CurveA, 5000);
        chain.Answer(Curves, new Getter<BigInteger>("b()"), 10_000_000);
        chain.Answer(Curves, new Getter<BigInteger>("c()"), 29_000_000_000_000);
        chain.Answer(Coin, new Getter<ChainText>("symbol()"), (ChainText)"COIN");
        chain.Answer(Coin, new Getter<byte>("decimals()"), (byte)6);
        return chain;
    }

    public static ReplayLog Mint(Address to, BigInteger amount, int id = 1) => Move(Address.Zero, to, amount, id);

    public static ReplayLog Move(Address from, Address to, BigInteger amount, int id = 1) =>
        Logs.Of(Tokens, new TransferSingle(Vault, from, to, id, amount));

    public static ReplayLog Reward(Address owner, BigInteger amount) =>
        Logs.Of(Vault, new MakerRewardsGranted(owner, Coin, amount, 1));

    public static ReplayLog Register(int id, ChainText metadata) =>
        Logs.Of(Registrar, new Registered(1, Nft, id, Alice, [Bob], [500], 0, id, id, metadata));

    public static ReplayLog Deploy(Address likeToken) => Logs.Of(LikeFactory, new TokenDeployed(1, Nft, 1, likeToken));

    public static ReplayLog Like(Address likeToken, int id, Address holder) =>
        Logs.Of(likeToken, new TransferSingle(LikeFactory, Address.Zero, holder, id, 1));

    public static ReplayLog Unlike(Address likeToken, int id) =>
        Logs.Of(likeToken, new TransferSingle(Alice, Alice, Address.Zero, id, 1));

    /// <summary>Its projection reads the vault's shape and the coin's symbol.</summary>
    public static ReplayTransaction Buy(Address curator, int amount, int id = 1) =>
        new(Mint(curator, amount, id), Logs.Of(Curves, new CurveBuy(id, 1, Nft, id, Coin, 3 * amount, amount, false)));

    /// <summary>Mines blocks of seeded activity, about a quarter of them empty.</summary>
    public static void MineActivity(this ReplayChain chain, int blocks, int seed = 1)
    {
        var random = new Random(seed);
        for (var i = 0; i < blocks; i++)
            chain.Mine([.. Enumerable.Range(0, random.Next(4)).Select(_ => Action(random))]);
    }

    private static ReplayTransaction Action(Random random)
    {
        var one = At(0x100 + random.Next(4));
        var other = At(0x100 + random.Next(4));
        var id = 1 + random.Next(3);
        var likeToken = At(0x1000 + random.Next(40));
        return random.Next(9) switch
        {
            0 => Buy(one, 1 + random.Next(9), id),
            1 => new(Move(one, other, random.Next(4), id)),
            2 => new(Reward(one, random.Next(100)), Reward(one, 1)),
            3 => new(Register(id, $"metadata {random.Next(3)}")),
            4 => new(Deploy(likeToken), Like(likeToken, id, one)),
            // Before its announcement, such a contract is a look-alike.
            5 => new(Deploy(likeToken), Unlike(likeToken, id)),
            6 => new(Unlike(likeToken, id)),
            7 => new(Logs.Of(Reactions, new TransferSingle(Vault, one, other, id, 1))),
            _ => new(Logs.Of(Tokens, new TransferBatch(one, one, other, [id, id], [1, 2]))),
        };
    }
}
