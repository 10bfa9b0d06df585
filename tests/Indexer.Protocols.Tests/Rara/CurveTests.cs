using Indexer.Rara;

namespace Indexer.Protocols.Tests;

public sealed class CurveTests : RaraScenario
{
    private const string Positions = "select holder, balance from rara.curator_positions";

    [Fact]
    public async Task Two_vaults_keep_a_curve_each_for_one_position()
    {
        Mine([.. Reacting(Alice, 100, Curve1), .. Reacting(Alice, 50, Curve2)]);

        await Expect(
            "select vault, supply, reserves, a from rara.curves",
            "SigmoidCuratorVault | 110 | 66000 | 5000",
            "SigmoidCuratorVault2 | 55 | 33000 | 3000"
        );
        await Expect(Positions, "alice | 150", "ReactionVault | 15");
        await Expect(
            "select vault, holder, is_taker, tokens from rara.sell_quotes",
            "SigmoidCuratorVault | alice | f | 110",
            "SigmoidCuratorVault2 | alice | f | 55",
            "SigmoidCuratorVault | ReactionVault | t | 10",
            "SigmoidCuratorVault2 | ReactionVault | t | 5"
        );
        await Expect("select refund from rara.sell_quotes where not is_taker", "66000", "33000");
    }

    [Fact]
    public async Task A_further_vault_is_watched_once_it_is_approved()
    {
        var third = Named("third vault");
        Shape(third, 1, 2, 3);
        Mine([(Settings, new ApprovedCuratorVaultsUpdated(third, true)), .. Reacting(Alice, 100, third)]);

        await Expect("select vault, supply, a, b, c from rara.curves", "third vault | 110 | 1 | 2 | 3");
    }

    [Fact]
    public async Task Transfers_may_be_empty_go_to_oneself_or_repeat_an_id()
    {
        Mine(Reacting(Alice, 100));
        Mine(
            Moving(Shares, Alice, Carol, CuratorId, 0),
            Moving(Shares, Alice, Alice, CuratorId, 100),
            (Shares, new TransferBatch(Alice, Alice, Bob, [CuratorId, CuratorId], [10, 15]))
        );

        await Expect(Positions, "alice | 75", "bob | 25", "ReactionVault | 10");
    }

    [Fact]
    public async Task A_transfer_carries_its_share_of_the_cost_and_a_sale_realises_the_rest()
    {
        Mine(Reacting(Alice, 100));
        Mine([
            Moving(Shares, Alice, Bob, CuratorId, 25),
            .. Selling(Bob, 10, refund: 5000),
            .. Selling(Alice, 75, refund: 50000),
        ]);

        await Expect(
            "select holder, balance, cost_basis, realized_gain from rara.curator_accounts",
            "alice | 0 | 0 | 5000",
            "bob | 15 | 9000 | -1000",
            "ReactionVault | 10 | 6000 | 0"
        );
    }

    [Fact]
    public async Task A_wallet_may_trade_in_the_middle_of_its_spend()
    {
        Mine([.. Reacting(Alice, 100), .. Buying(Alice, 1)]);
        Mine(
            Spending(
                Alice,
                50,
                inHook: [.. Selling(Alice, 20, refund: 12000), Moving(Shares, Alice, Bob, CuratorId, 30)]
            )
        );

        await Expect(
            "select curator, is_free, curator_payment from rara.spends",
            "alice | f | 60000",
            "alice | f | 30000"
        );
        await Expect("select seller, tokens from rara.sales", "alice | 20");
        await Expect(Positions, "alice | 100", "bob | 30", "ReactionVault | 15");
    }

    [Fact]
    public async Task What_a_receive_hook_moves_or_sells_takes_its_share_of_the_new_cost()
    {
        Mine(Reacting(Alice, 100));
        Mine(Moving(Shares, Alice, Dave, CuratorId, 50));
        Mine([
            .. Buying(Alice, 1),
            .. Spending(
                Alice,
                150,
                inHook:
                [
                    (Shares, new TransferBatch(Alice, Alice, Bob, [CuratorId, 99, CuratorId], [100, 0, 60])),
                    Moving(Shares, Bob, Carol, CuratorId, 40),
                    .. Selling(Alice, 40, refund: 25000),
                ]
            ),
        ]);

        await Expect(
            "select holder, balance, cost_basis, realized_gain from rara.curator_accounts where holder <> deployment",
            "alice | 0 | 0 | 1000",
            "bob | 120 | 72000 | 0",
            "carol | 40 | 24000 | 0",
            "dave | 50 | 30000 | 0"
        );
    }

    [Fact]
    public async Task A_position_is_created_by_the_first_transfer_that_brings_it_anything()
    {
        Mine(Reacting(Alice, 100));
        Chain.Mine(Tx(Moving(Shares, Alice, Bob, CuratorId, 0)), Tx(Moving(Shares, Alice, Bob, CuratorId, 5)));
        Mine(Moving(Shares, Bob, Bob, CuratorId, 5));
        Mine(Moving(Shares, Alice, Carol, CuratorId, 1));

        await Expect(
            """
            select holder, created_block, updated_block, extract(epoch from updated_at - created_at)::int, t.tokens
            from rara.curator_positions p left join rara.curator_transfers t on t.tx_hash = created_tx_hash
            where holder <> p.deployment
            """,
            "alice | 2 | 5 | 6 | null",
            "bob | 3 | 3 | 0 | 5",
            "carol | 5 | 5 | 0 | 1"
        );
    }

    [Fact]
    public async Task A_purchase_after_a_withdrawal_pays_its_creators_under_the_reactions_id()
    {
        Mine(Reacting(Alice, 100));
        Mine([
            .. Selling(Vault, 10, refund: 6000),
            (Vault, new CreatorRewardsGranted(Bob, Usdc, 600, Art.SourceId)),
            (Vault, new TakerWithdraw(CuratorId, 10, 5400, 600)),
            .. Selling(Alice, 10, refund: 6000),
            (Vault, new CreatorRewardsGranted(Carol, Usdc, 1, ReactionId)),
        ]);

        await Expect(
            "select owner, reaction_id, source_id is null from rara.rewards",
            "bob | null | f",
            "carol | 11 | t"
        );
    }

    [Fact]
    public async Task A_withdrawal_pays_creators_under_a_source_id_and_logs_only_the_last_cut()
    {
        Mine([Registering(Dave), .. Reacting(Alice, 100)]);
        Mine([
            .. Selling(Vault, 10, refund: 6000),
            (Vault, new CreatorRewardsGranted(Bob, Usdc, 600, Art.SourceId)),
            (Vault, new CreatorRewardsGranted(Carol, Usdc, 60, Art.SourceId)),
            (Vault, new TakerWithdraw(CuratorId, 10, 5340, 60)),
        ]);

        await Expect(
            "select owner, refund, owner_amount, creator_amount from rara.withdrawals",
            "dave | 6000 | 5340 | 660"
        );
        await Expect(
            "select owner, reaction_id, source_id from rara.rewards",
            $"bob | null | {Art.SourceId}",
            $"carol | null | {Art.SourceId}"
        );
        await Expect("select owner, balance from rara.reward_balances", "bob | 600", "carol | 60");
        await Expect("select vault from rara.taker_rewards union all select seller from rara.sales");
    }

    [Fact]
    public async Task Taker_rewards_follow_the_withdrawals_argument_and_not_the_vaults_balance()
    {
        const int OtherId = 14;
        Mine([
            .. Reacting(Alice, 100),
            .. Reacting(Alice, 200, id: OtherId),
            Moving(Shares, Alice, Vault, CuratorId, 7),
        ]);
        Mine([.. Selling(Vault, 4, refund: 2400, OtherId), (Vault, new TakerWithdraw(CuratorId, 4, 2400, 0))]);

        await Expect("select curator_token_id, balance from rara.taker_rewards", "13 | 6", "14 | 20");
        await Expect(
            "select curator_token_id, balance from rara.curator_positions where holder = deployment",
            "13 | 17",
            "14 | 16"
        );
        await Expect("select curator_token_id from rara.withdrawals", "14");
    }

    [Fact]
    public async Task An_emptied_curve_stays_and_quotes_nothing()
    {
        Mine([.. Reacting(Alice, 5), .. Selling(Alice, 5, refund: 3000)]);

        await Expect("select supply, (select count(*) from rara.sell_quotes) from rara.curves", "0 | 0");
    }

    [Theory]
    [InlineData("rara.buy_tokens(5000, 1e7, 29e12, 0, 0, 49875)", "83")]
    [InlineData("rara.buy_tokens(5000, 1e7, 29e12, 83, 49875, 900125)", "1506")]
    [InlineData("rara.buy_tokens(3000, 1e5, 138e8, 0, 0, 49875e12)", "8312500127135")]
    [InlineData("rara.buy_tokens(3000, 1e5, 138e8, 0, 0, 1e26)", "null")]
    [InlineData("rara.sell_refund(5000, 1e7, 29e12, 1589, 950000, 1589)", "950000")]
    [InlineData("rara.sell_refund(5000, 1e7, 29e12, 1589, 900000, 1)", "null")]
    [InlineData("rara.isqrt(1e76 - 1)", "99999999999999999999999999999999999999")]
    public Task The_SQL_maths_is_the_vaults_and_is_null_where_the_vault_reverts(string call, string result) =>
        Expect($"select {call}", result);

    [Fact]
    public async Task The_SQL_maths_gives_every_trade_that_the_real_vaults_made_in_the_sample()
    {
        var recording = Recording.Sample(137);
        var curves = new Dictionary<(Address, BigInteger), (BigInteger Supply, BigInteger Reserves)>();
        List<string> trades = [];
        foreach (
            var log in recording
                .Blocks.SelectMany(block => block.Transactions)
                .SelectMany(transaction => transaction.Logs)
        )
        {
            var (id, tokens, money, call) =
                Decoding.As<CurveBuy>(log) is { } buy
                    ? (buy.CuratorTokenId, buy.CuratorTokensBought, buy.PaymentTokenPaid, "buy_tokens")
                : Decoding.As<CurveSell>(log) is { } sell
                    ? (sell.CuratorTokenId, -sell.CuratorTokensSold, -sell.PaymentTokenRefunded, "sell_refund")
                : default;
            if (call is null)
                continue;
            var shape = string.Join(
                ", ",
                "abc".Select(name =>
                    new Hash(
                        recording.Calls[Recording.CallKey(log.Address, new Function($"{name}()").Encode())].First().Data
                    ).ToUInt256()
                )
            );
            var (supply, reserves) = curves.GetValueOrDefault((log.Address, id));
            var (given, got) = call == "buy_tokens" ? (money, tokens) : (-tokens, -money);
            trades.Add($"(rara.{call}({shape}, {supply}, {reserves}, {given}), {got})");
            curves[(log.Address, id)] = (supply + tokens, reserves + money);
        }

        Assert.True(trades.Count > 1000);
        await Expect(
            $"select * from (values {string.Join(", ", trades)}) trades (ours, theirs) where ours is distinct from "
                + "theirs"
        );
    }
}
