using static Indexer.Explorer.Pages.Read;

namespace Indexer.Explorer.Tables;

/// <summary>
/// The pages that any protocol gets from its tables alone, whether it is built in, declared or plugged in.
/// </summary>
internal sealed class TablesSection(IReadOnlyList<Listing> tables) : Section
{
    public const string Index = "/protocols";

    // Each table of a panel costs a statement, and a query may cost only so much.
    private const int TablesPerPanel = 40;

    private readonly ILookup<string, Listing> protocols = tables.ToLookup(table => table.Protocol);
    private readonly List<Ledger> ledgers = [.. tables.Select(Ledger.Of).OfType<Ledger>()];

    public bool HasAddedProtocols => tables.Any(table => !table.IsBuiltIn);

    public override IEnumerable<(string Route, Func<Visit, Task<Page>> Build)> Routes =>
        [
            Route(Index, _ =>
                new("Protocols", Protocols(tables)) { Section = Index, Lead = "Every table that is served here." }
            ),
            ("/protocol/{protocol}", ProtocolAsync),
            ("/table/{table}", TableAsync),
            ("/token/{protocol}/{chain}/{address}", TokenAsync),
        ];

    public override IEnumerable<Panel> AccountPanels => ledgers.Select(ledger => ledger.OfAccount());

    public static string HrefOf(string protocol) => $"/protocol/{protocol}";

    /// <summary>The home page of an index in which the built-in protocols have nothing to show.</summary>
    public Page Home(Visit visit) =>
        new(
            "What is being indexed",
            Protocols(tables.Where(table => !table.IsBuiltIn)).Sized(Width.Wide),
            Activity.Live(visit).Sized(Width.Narrow)
        )
        {
            Section = "/",
        };

    private static Panel Protocols(IEnumerable<Listing> shown)
    {
        IReadOnlyList<Cell?>[] rows =
        [
            .. from table in shown
            group table by table.Protocol into own
            let kind = own.First().IsBuiltIn ? "Built in" : "Added by the configuration"
            select new Cell[]
            {
                new Link(own.Key, kind, HrefOf(own.Key), own.Key),
                new Count(own.Count(table => table.IsHistory)),
                new Count(own.Count(table => !table.IsHistory)),
            },
        ];
        // The list is the schema's own, but a page must not look sound while the database is away.
        return new("protocols", "Protocols", Health.Fields, _ =>
            Table.Of(["Protocol", "Tables of events", "Other tables"], rows)
        );
    }

    private static Panel TableList(Listing[] listed, int place)
    {
        var newest = listed.Where(table => !table.IsView).Select(Newest).DefaultIfEmpty(Health.Fields);
        IReadOnlyList<Cell?> RowOf(Listing table, Json data) =>
            [
                new Link(table.LocalName, table.IsHistory ? "Events" : "State", table.Href, table.Name),
                new Words(table.Description),
                Number(data[table.Connection]["nodes"].First["block"]),
            ];
        Heading[] headings =
        [
            new("Table", typeof(Link)),
            new("Holds", typeof(Words)),
            new("Last block", typeof(Count)),
        ];
        return new(
            place == 0 ? "tables" : $"tables-{place + 1}",
            place == 0 ? "Tables" : "More tables",
            string.Join(' ', newest),
            data => new Table(headings, [.. listed.Select(table => RowOf(table, data))])
        );
    }

    private static string Newest(Listing table) =>
        table.IsHistory
            ? $"{table.Connection}(first: 1) {{ nodes {{ block: blockNumber }} }}"
            : $"{table.Connection}(orderBy: {{ updatedBlock: DESC }}, first: 1) {{ nodes {{ block: updatedBlock }} }}";

    /// <summary>A chart of the events that the visitor picks; by default of those that came last.</summary>
    private static async Task<Panel[]> EventsAsync(Visit visit, Listing[] listed, Panel list)
    {
        var newest = await visit.AskAsync(list.Fields);
        Json LastBlock(Listing table) => newest[table.Connection]["nodes"].First["block"];
        var happened = listed.Where(table => table.IsHistory && !LastBlock(table).IsNull).ToList();
        if (happened.MaxBy(table => LastBlock(table).Whole) is not { } latest)
            return [];

        var choice = visit.Choose(
            "event",
            "Event",
            happened.Select(table => (table.LocalName, table.LocalName)),
            latest.LocalName
        );
        var picked = happened.First(table => table.LocalName == choice.Value);
        return [await TablePage.OverTimeAsync(visit, picked, filter: null) with { Choices = [choice] }];
    }

    private async Task<Page> ProtocolAsync(Visit visit)
    {
        var name = visit.Segment("protocol");
        if (protocols[name].Chunk(TablesPerPanel).ToList() is not [var first, ..] chunks)
            return Page.NotFound("No protocol has this name.");

        var lists = chunks.Select(TableList).ToList();
        var tokens = ledgers.Where(ledger => ledger.Protocol == name).Select(ledger => ledger.Tokens());
        return new(name, [.. await EventsAsync(visit, first, lists[0]), .. tokens, .. lists])
        {
            Section = Index,
            Kind = "Protocol",
        };
    }

    private async Task<Page> TableAsync(Visit visit) =>
        tables.FirstOrDefault(table => table.Name == visit.Segment("table")) is { } found
            ? await new TablePage(visit, found).BuildAsync()
            : Page.NotFound("No table has this name. A table's page is at /table/SCHEMA.NAME.");

    private async Task<Page> TokenAsync(Visit visit)
    {
        foreach (var ledger in ledgers.Where(ledger => ledger.Protocol == visit.Segment("protocol")))
        {
            if ((await visit.FindByAddressAsync(ledger.AnyOfToken(), "held")).Nodes is not [var held, ..])
                continue;
            var token = ledger.TokenOf(held);
            return new(token.Label, ledger.LargestHolders())
            {
                Section = Index,
                Kind = token.Detail,
                Tags =
                [
                    new Link(ledger.Protocol, "all its tables", HrefOf(ledger.Protocol), ledger.Protocol),
                    new Hex(held["token"].Text),
                ],
            };
        }
        return Page.NotFound("Nobody holds this token on this chain, as far as this protocol tells.");
    }
}
