using Indexer.Migrations.Added;
using static Indexer.Engine.Tests.Market;

namespace Indexer.Engine.Tests;

/// <summary>A plug-in beside RARA, on one of RARA's contracts, that fails in each way that one can.</summary>
public sealed class ProtocolFailureTests
{
    private const long BadBlock = 30;
    private const string Counted = "select coalesce(sum(count), 0) from flaky.counts";
    private const string Failures = "select protocol || ' ' || block_number from indexer.failures";

    public enum Flaw
    {
        None,
        Handler,
        Discovery,
        Read,
        Row,
    }

    [Theory]
    [InlineData(Flaw.Handler, BadBlock)]
    [InlineData(Flaw.Discovery, BadBlock)]
    [InlineData(Flaw.Read, BadBlock)]
    [InlineData(Flaw.Row, 1)]
    public async Task It_stops_alone_before_that_block_and_catches_up_from_the_raw_store(Flaw flaw, long stop)
    {
        await using var rig = await WithFlakyAsync();
        var flaky = (Flaky)rig.Database.Catalog.Added[0];
        flaky.Flaw = flaw;
        await rig.SyncAsync();
        await rig.AtHeadAsync();

        // Which commit a refused row is in depends on the machine's pace.
        var stopped = long.Parse(await rig.ValueAsync("select block_number from indexer.failures"), provider: null);
        Assert.InRange(stopped, stop, BadBlock);
        Assert.Equal($"{2 * (stopped - 1)}", await rig.ValueAsync(Counted));
        Assert.Equal("80", await rig.BalanceAsync(Alice));

        flaky.Flaw = Flaw.None;
        await TestSql.ExecuteAsync(rig.Database.ConnectionString, "update rara.curator_accounts set balance = 1");
        rig.Gateway.Calls.Clear();
        await rig.SyncAsync();
        Assert.Empty(await rig.ListAsync(Failures));
        Assert.Equal("80", await rig.ValueAsync(Counted));
        Assert.Equal("1", await rig.BalanceAsync(Alice));
        Assert.DoesNotContain(rig.Gateway.Calls, call => call.Filter is not null);
    }

    [Fact]
    public async Task A_fork_that_replaces_the_block_lets_it_go_on()
    {
        await using var rig = await WithFlakyAsync();
        ((Flaky)rig.Database.Catalog.Added[0]).Flaw = Flaw.Handler;
        rig.Follow();
        await rig.AtHeadAsync();
        Assert.Equal([$"flaky {BadBlock}"], await rig.ListAsync(Failures));

        rig.Chain.Rewind(BadBlock - 1);
        rig.Chain.MineEmpty(12);
        rig.Chain.Mine(Mint(Alice, 1));
        await rig.AtHeadAsync();
        Assert.Empty(await rig.ListAsync(Failures));
        Assert.Equal($"{2 * BadBlock - 1}", await rig.ValueAsync(Counted));
    }

    [Fact]
    public async Task One_that_lacked_an_answer_is_tried_again_while_sync_runs()
    {
        await using var rig = await WithFlakyAsync();
        ((Flaky)rig.Database.Catalog.Added[0]).Flaw = Flaw.Read;
        rig.Follow();
        await rig.AtHeadAsync();
        Assert.NotEmpty(await rig.ListAsync(Failures));

        rig.Chain.Answer(Tokens, CurveA, 1);
        await Wait.UntilAsync("it has caught up", async () => await rig.ValueAsync(Counted) == "80");
    }

    private static async Task<Rig> WithFlakyAsync()
    {
        var flaky = new Flaky();
        var rig = await Rig.StartAsync(added: [flaky]);
        await AddedSchemas.InstallAsync(rig.Database, dropRemoved: false, notice: null, Rig.Cancel);
        rig.Settings = rig.Settings with { Deployments = [Deployment(), new(flaky, [new(Flaky.Token, Tokens, 1)])] };
        for (var block = 0; block < 40; block++)
            rig.Chain.Mine(Mint(Alice, 1), Mint(Alice, 1));
        return rig;
    }

    [Table("flaky.counts", "The transfers to each account.")]
    private sealed record Counts([Doc("The account.")] Address Account) : StateRow
    {
        [Doc("Its transfers.")]
        public long Count { get; set; }

        [Doc("Any text.")]
        public string Note { get; set; } = "";
    }

    private sealed class Flaky : Protocol
    {
        public static readonly ContractKind Token = new("Token");

        public Flaw Flaw { get; set; }

        public override string Name => "flaky";

        public override int Version => 1;

        public override IReadOnlyList<ContractKind> Contracts => [Token];

        public override IReadOnlyList<Table> Tables => [Table.Of<Counts>()];

        public override Type ActivityKinds => typeof(Flaw);

        public override Address Identify(IDeployment deployment) => deployment[Token];

        protected override void Define(ProtocolBuilder builder)
        {
            builder.Discover<TransferSingle>(Token, (_, log) => ThrowIf(Flaw.Discovery, log));
            builder.Prefetch<TransferSingle>(Token, (_, log) => ThrowIf(Flaw.Handler, log));
            builder.Hint<TransferSingle>(Token, (_, _) =>
                throw new InvalidOperationException("A hint changes no result.")
            );
            builder.On<TransferSingle>(Token, (transfer, rows) =>
            {
                var counts = rows.Edit(new Counts(transfer.To));
                counts.Count++;
                ThrowIf(Flaw.Handler, rows);
                if (Shows(Flaw.Read, rows))
                    rows.Call(Tokens, CurveA);
                if (Shows(Flaw.Row, rows))
                    counts.Note = "\0";
            });
        }

        private bool Shows(Flaw flaw, ILogContext log) => Flaw == flaw && log.BlockNumber == BadBlock;

        private void ThrowIf(Flaw flaw, ILogContext log)
        {
            if (Shows(flaw, log))
                throw new InvalidOperationException("A bug.");
        }
    }
}
