using System.Runtime.InteropServices;
using Indexer.Rara;
using static Indexer.Rara.RaraContracts;

namespace Indexer.Benchmarks;

/// <summary>
/// Seeded RARA activity in the contracts' order of logs. One unit of size is 90 days in 2,070 blocks, with 44,000 paid
/// reactions by 5,000 curators on 6,000 NFTs, each with a like contract. Each further unit brings new ones, and one
/// choice in twenty goes to any from before. The curve is flat, as it is with an 18-decimal token.
/// </summary>
internal sealed class LoadGenerator(double size, int seed)
{
    private const int BlocksPerUnit = 2070;
    private const int ActionsPerBlock = 23;
    private const int CurveA = 3000;
    private const long Price = 1_000_000_000_000_000_000;
    private const long Seconds = 90 * 86_400;

    private readonly Random random = new(seed);
    private readonly Dictionary<ContractKind, Address> contracts = [];
    private readonly Dictionary<(BigInteger Token, Address Holder), BigInteger> positions = [];
    private readonly Dictionary<Address, BigInteger> rewards = [];
    private readonly List<(Target Target, Address Holder)> buyers = [];
    private readonly List<ReplayLog> logs = [];
    private Address coin,
        collection;
    private BigInteger parameterVersion;
    private int period;

    public Load Generate()
    {
        foreach (
            var kind in (ContractKind[])
                [
                    AddressManager,
                    ParameterManager,
                    MakerRegistrar,
                    ReactionVault,
                    ReactionNft1155,
                    CuratorToken1155,
                    SigmoidCuratorVault,
                    SigmoidCuratorVault2,
                    LikeTokenFactory,
                ]
        )
            contracts[kind] = NewAddress();
        coin = NewAddress();
        collection = NewAddress();
        parameterVersion = Abi.Id(coin, new BigInteger(Price), new BigInteger(9500));
        var curators = Many(5000, _ => NewAddress());
        var targets = Many(6000, id => new Target(id, NewId(), NewAddress()));
        var sources = Many(1300, id => new Source(id, NewId(), NewId(), NewId(), Pick(curators), Pick(curators)));

        var count = (int)(BlocksPerUnit * size);
        List<RecordedBlock> blocks =
        [
            new(ReplayChain.GenesisTime, []),
            new(ReplayChain.GenesisTime + 1, [Transaction(SetUp)]),
        ];
        foreach (var chunk in sources.Chunk(200))
            blocks.Add(
                new(
                    ReplayChain.GenesisTime + blocks.Count,
                    [.. chunk.Select(source => Transaction(() => Register(source)))]
                )
            );
        while (blocks.Count <= count)
        {
            period = (blocks.Count - 1) / BlocksPerUnit;
            blocks.Add(
                new(
                    ReplayChain.GenesisTime + Seconds * blocks.Count / BlocksPerUnit,
                    [
                        .. Enumerable
                            .Range(0, ActionsPerBlock)
                            .Select(_ =>
                                Transaction(
                                    random.Next(100) switch
                                    {
                                        < 6 when buyers.Count > 0 => Sell,
                                        < 8 => () => Claim(Pick(sources).Maker),
                                        _ => () =>
                                            React(
                                                Pick(curators),
                                                Pick(sources),
                                                Pick(targets),
                                                referrer: random.Next(9) < 4 ? Pick(curators) : Address.Zero
                                            ),
                                    }
                                )
                            ),
                    ]
                )
            );
        }

        var deployment = new
        {
            protocol = "rara",
            contracts = contracts.ToDictionary(
                pair => pair.Key.Name,
                pair => new { address = $"{pair.Value}", startBlock = 1 }
            ),
        };
        return new(
            blocks,
            NewChain,
            JsonSerializer.SerializeToNode(deployment)!,
            Expected(targets.Where(target => target.Spends > 0))
        );
    }

    private ReplayChain NewChain(bool provable)
    {
        var chain = new ReplayChain(Load.ChainId, provable);
        foreach (var (getter, value) in ((string, long)[])[("a()", CurveA), ("b()", 100_000), ("c()", 13_800_000_000)])
            chain.Answer(contracts[SigmoidCuratorVault2], new Getter<BigInteger>(getter), value);
        chain.Answer(coin, new Getter<ChainText>("symbol()"), (ChainText)"WMATIC");
        chain.Answer(coin, new Getter<byte>("decimals()"), (byte)18);
        return chain;
    }

    private ExpectedTable[] Expected(IEnumerable<Target> curated) =>
        [
            Table(
                "curator_positions",
                positions
                    .Where(pair => !pair.Value.IsZero)
                    .Select(pair => new
                    {
                        curator_token_id = $"{pair.Key.Token}",
                        holder = $"{pair.Key.Holder}",
                        balance = $"{pair.Value}",
                    })
            ),
            Table(
                "reward_balances",
                rewards
                    .Where(pair => !pair.Value.IsZero)
                    .Select(pair => new { owner = $"{pair.Key}", balance = $"{pair.Value}" })
            ),
            Table(
                "curves",
                curated.Select(target => new
                {
                    curator_token_id = $"{target.Token}",
                    supply = $"{target.Supply}",
                    reserves = $"{target.Reserves}",
                })
            ),
            Table(
                "nft_reaction_totals",
                curated.Select(target => new { nft_id = $"{target.Id}", paid_count = $"{target.Spends}" })
            ),
            Table(
                "likes",
                curated.SelectMany(target =>
                    Enumerable
                        .Range(1, target.Spends)
                        .Select(id => new { like_token = $"{target.LikeToken}", token_id = $"{id}" })
                )
            ),
        ];

    private static ExpectedTable Table<T>(string name, IEnumerable<T> rows) => Load.Table($"rara.{name}", rows);

    private void SetUp()
    {
        Emit(ParameterManager, new PaymentTokenUpdated(coin));
        Emit(ParameterManager, new ReactionPriceUpdated(Price));
        Emit(ParameterManager, new SaleCuratorLiabilityBasisPointsUpdated(9500));
        Emit(ParameterManager, new SpendTakerBasisPointsUpdated(500));
        Emit(AddressManager, new DefaultCuratorVaultAddressUpdated(contracts[SigmoidCuratorVault2]));
    }

    private void Register(Source source) =>
        Emit(
            MakerRegistrar,
            new Registered(
                Load.ChainId,
                collection,
                source.Id,
                source.Maker,
                [source.Creator],
                [2000],
                0,
                source.SourceId,
                source.TransformId,
                NewCid()
            )
        );

    private void React(Address curator, Source source, Target target, Address referrer)
    {
        var vault = contracts[ReactionVault];
        var quantity = new BigInteger(1 + random.Next(3));
        var total = Price * quantity;
        Pay(curator, vault, total);
        if (!referrer.IsZero)
            Grant(referrer, new ReferrerRewardsGranted(referrer, coin, total / 200, source.ReactionId), total / 200);
        Grant(
            source.Creator,
            new CreatorRewardsGranted(source.Creator, coin, total / 100, source.ReactionId),
            total / 100
        );
        Grant(source.Maker, new MakerRewardsGranted(source.Maker, coin, total / 30, source.ReactionId), total / 30);
        Emit(ReactionNft1155, new TransferSingle(vault, Address.Zero, curator, source.ReactionId, quantity));
        Emit(
            ReactionVault,
            new ReactionsPurchased(source.TransformId, quantity, curator, referrer, source.ReactionId, parameterVersion)
        );

        Emit(ReactionNft1155, new TransferSingle(vault, curator, Address.Zero, source.ReactionId, quantity));
        if (!referrer.IsZero)
            Grant(referrer, new ReferrerRewardsGranted(referrer, coin, total / 190, source.ReactionId), total / 190);
        Pay(vault, vault, total * 95 / 100);
        var takerTokens = Buy(target, vault, total / 20, isTaker: true);
        var curatorTokens = Buy(target, curator, total * 9 / 10, isTaker: false);
        buyers.Add((target, curator));

        if (++target.Spends == 1)
            Emit(LikeTokenFactory, new TokenDeployed(Load.ChainId, collection, target.Id, target.LikeToken));
        logs.Add(
            LogWriter.Of(
                target.LikeToken,
                new TransferSingle(contracts[LikeTokenFactory], Address.Zero, curator, target.Spends, 1)
            )
        );
        Emit(LikeTokenFactory, new TokenMinted(target.LikeToken, target.Spends));
        Emit(
            ReactionVault,
            new ReactionsSpent(
                Load.ChainId,
                collection,
                target.Id,
                source.ReactionId,
                coin,
                quantity,
                NewCid(),
                referrer,
                contracts[SigmoidCuratorVault2],
                target.Token,
                curatorTokens,
                takerTokens
            )
        );
    }

    private BigInteger Buy(Target target, Address holder, BigInteger payment, bool isTaker)
    {
        var tokens = payment / (2 * CurveA) - random.Next(1000);
        Pay(contracts[ReactionVault], contracts[SigmoidCuratorVault2], payment);
        Move(target, Address.Zero, holder, tokens, payment);
        Emit(
            SigmoidCuratorVault2,
            new CurveBuy(target.Token, Load.ChainId, collection, target.Id, coin, payment, tokens, isTaker)
        );
        return tokens;
    }

    private void Sell()
    {
        var (target, holder) = buyers[random.Next(buyers.Count)];
        var tokens = positions[(target.Token, holder)] / (1 + random.Next(2));
        Move(target, holder, Address.Zero, tokens, 2 * CurveA * tokens);
        Pay(contracts[SigmoidCuratorVault2], holder, 2 * CurveA * tokens);
        Emit(SigmoidCuratorVault2, new CurveSell(target.Token, 2 * CurveA * tokens, tokens));
    }

    private void Claim(Address owner)
    {
        rewards.Remove(owner, out var amount);
        Pay(contracts[ReactionVault], owner, amount);
        Emit(ReactionVault, new ERC20RewardsClaimed(coin, amount, owner));
    }

    private void Move(Target target, Address from, Address to, BigInteger tokens, BigInteger payment)
    {
        var sign = from.IsZero ? 1 : -1;
        CollectionsMarshal.GetValueRefOrAddDefault(positions, (target.Token, from.IsZero ? to : from), out _) +=
            sign * tokens;
        target.Supply += sign * tokens;
        target.Reserves += sign * payment;
        Emit(CuratorToken1155, new TransferSingle(contracts[SigmoidCuratorVault2], from, to, target.Token, tokens));
    }

    private void Grant(Address owner, object granted, BigInteger amount)
    {
        rewards[owner] = rewards.GetValueOrDefault(owner) + amount;
        Emit(ReactionVault, granted);
    }

    // The payment token's logs are not indexed, but the node has to pass over them.
    private void Pay(Address from, Address to, BigInteger amount) =>
        logs.Add(LogWriter.Of(coin, new TokenTransfer(from, to, amount)));

    private void Emit(ContractKind emitter, object record) => logs.Add(LogWriter.Of(contracts[emitter], record));

    private ReplayTransaction Transaction(Action act)
    {
        logs.Clear();
        act();
        return new([.. logs]) { Hash = new Hash(NewBytes(Hash.Size)) };
    }

    // Most choices are even; a third favour the first few items, as attention does.
    private T Pick<T>(T[] items)
    {
        var perPeriod = items.Length / Math.Max(1, size);
        var place =
            (random.Next(20) == 0 ? random.Next(period + 1) : period)
            + Math.Pow(random.NextDouble(), random.Next(3) == 0 ? 6 : 1);
        return items[Math.Min(items.Length - 1, (int)(perPeriod * place))];
    }

    private T[] Many<T>(int perUnit, Func<int, T> make) =>
        [.. Enumerable.Range(1, Math.Max(1, (int)(perUnit * size))).Select(make)];

    private Address NewAddress() => new(NewBytes(Address.Size));

    private BigInteger NewId() => new(NewBytes(Hash.Size), isUnsigned: true);

    private ChainText NewCid() =>
        "Qm" + random.GetString("123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz", 44);

    private byte[] NewBytes(int count)
    {
        var bytes = new byte[count];
        random.NextBytes(bytes);
        return bytes;
    }

    private sealed record TokenMinted(Address TokenContract, BigInteger TokenId);

    private sealed record Source(
        int Id,
        BigInteger SourceId,
        BigInteger TransformId,
        BigInteger ReactionId,
        Address Maker,
        Address Creator
    );

    private sealed record Target(int Id, BigInteger Token, Address LikeToken)
    {
        public int Spends { get; set; }

        public BigInteger Supply { get; set; }

        public BigInteger Reserves { get; set; }
    }
}
