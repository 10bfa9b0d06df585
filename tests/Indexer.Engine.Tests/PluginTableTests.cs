using Indexer.Migrations.Added;
using static Indexer.Engine.Tests.Market;

namespace Indexer.Engine.Tests;

/// <summary>A plug-in's tables follow its records, with no migration and no new version.</summary>
public sealed class PluginTableTests
{
    private static readonly ContractKind Token = new("Token");

    [Fact]
    public async Task A_column_changes_its_type_under_a_view_and_another_is_added()
    {
        await using var first = await SyncedAsync(
            new Evolving<Before>(rows => rows.Edit(new Before(1)).Marks = [true, false])
        );
        Assert.Equal("{t,f} 2", await first.ValueAsync("select concat_ws(' ', marks, twice) from evolving.things"));

        await using var second = await SyncedAsync(
            new Evolving<After>(rows => rows.Edit(new After(1)).Marks = "some"),
            first
        );
        Assert.Equal(
            "some 3 7",
            await second.ValueAsync("select concat_ws(' ', marks, twice, extra) from evolving.things")
        );
    }

    [Fact]
    public async Task A_key_that_no_index_can_hold_stops_only_its_protocol_at_each_start()
    {
        var huge = string.Concat(Enumerable.Range(0, 200).Select(n => Hash.Keccak($"{n}").ToString()));
        await using var rig = await SyncedAsync(new Evolving<Named>(rows => rows.Edit(new Named(huge))));
        rig.Chain.Mine(Mint(Alice, 1));
        await rig.SyncAsync();

        Assert.Contains(
            "evolving.names cannot hold a row",
            await rig.ValueAsync("select problem from indexer.failures")
        );
        Assert.Equal("2", await rig.BalanceAsync(Alice));
    }

    private static async Task<Rig> SyncedAsync(Protocol protocol, Rig? earlier = null)
    {
        var rig = await Rig.StartAsync(earlier?.Chain, earlier?.Database.ConnectionString, [protocol]);
        if (earlier is null)
            rig.Chain.Mine(Mint(Alice, 1));
        rig.Settings = rig.Settings with { Deployments = [Deployment(), new(protocol, [new(Token, Tokens, 1)])] };
        await AddedSchemas.InstallAsync(rig.Database, dropRemoved: false, notice: null, Rig.Cancel);
        await rig.SyncAsync();
        return rig;
    }

    [Table("evolving.things", "Things.", StoredAs = "evolving.thing_rows", Past = Past.Kept)]
    private sealed record Before([Doc("The key.")] int Id) : StateRow
    {
        [Doc("A list.")]
        public bool[] Marks { get; set; } = [];

        [Doc("Computed."), Computed("2 * r.id")]
        public int Twice { get; init; }
    }

    [Table("evolving.things", "Things.", StoredAs = "evolving.thing_rows", Past = Past.Kept)]
    private sealed record After([Doc("The key.")] int Id) : StateRow
    {
        [Doc("New.")]
        public long Extra { get; set; } = 7;

        [Doc("Now text.")]
        public string Marks { get; set; } = "";

        [Doc("Computed."), Computed("3 * r.id")]
        public int Twice { get; init; }
    }

    [Table("evolving.names", "Names.")]
    private sealed record Named([Doc("The key.")] string Name) : StateRow;

    private sealed class Evolving<TRow>(Action<IProjection> handler) : Protocol
    {
        public override string Name => "evolving";

        public override int Version => 1;

        public override IReadOnlyList<ContractKind> Contracts => [Token];

        public override IReadOnlyList<Table> Tables => [Table.Of<TRow>()];

        public override Type ActivityKinds => typeof(DayOfWeek);

        public override Address Identify(IDeployment deployment) => deployment[Token];

        protected override void Define(ProtocolBuilder builder) =>
            builder.On<TransferSingle>(Token, (_, rows) => handler(rows));
    }
}
