using Indexer.Explorer.Livetree;
using Indexer.Explorer.Rara;
using Indexer.Explorer.Rta;
using static Indexer.Explorer.Pages.Read;

namespace Indexer.Explorer.Pages;

internal static class HomePage
{
    private const string Totals = """
        nftReactionTotals { aggregates { count sum { reactionCount } } } curatorReactionTotals { totalCount }
        collectives { totalCount } ticketEvents { aggregates { count sum { sold } } }
        """;

    public static async Task<Page> BuildAsync(Visit visit, TablesSection tables)
    {
        if (tables.HasAddedProtocols && !await HasBuiltInRowsAsync(visit))
            return tables.Home(visit);

        var window = Leaderboards.Window(visit, "MONTH");
        var start = await visit.AskAsync(
            $"spends(last: 1) {{ nodes {{ chainId blockTime }} }} {Leaderboards.TokensQuery}"
        );
        var oldest = start["spends"]["nodes"].First;
        return new(
            "What is being curated",
            new Panel("totals", "All time", Totals, DrawTotals),
            RaraBoards.Nfts.ToPanel(visit, window.Value, Leaderboards.Tokens(start)).Sized(Width.Wide),
            Activity.Live(visit).Sized(Width.Narrow),
            Reactions(visit, window.Value, await visit.PeriodSinceAsync(oldest)).Sized(Width.Wide),
            RaraBoards.Curators.Ranked(window.Value, "REACTIONS").Sized(Width.Narrow, 6),
            LivetreeSection.Largest.Ranked("ALL", "HOLDERS").Sized(Width.Half, 6),
            RtaSection.OnSale.Sized(Width.Half, 6)
        )
        {
            Section = "/",
            Lead = "Reactions on RARA, collectives on Livetree and live shows on RTA.",
            Choices = [window],
        };
    }

    private static async Task<bool> HasBuiltInRowsAsync(Visit visit) =>
        DrawTotals(await visit.AskAsync(Totals)).Figures.Any(figure => figure.Value is Count { Value.IsZero: false });

    private static Facts DrawTotals(Json data)
    {
        var nfts = data["nftReactionTotals"]["aggregates"].First;
        var shows = data["ticketEvents"]["aggregates"].First;
        return new(
            [
                new("Reactions", new Count(nfts["sum"]["reactionCount"].Whole)),
                new("Curated NFTs", new Count(nfts["count"].Whole)),
                new("Curators", Number(data["curatorReactionTotals"]["totalCount"])),
                new("Collectives", Number(data["collectives"]["totalCount"])),
                new("Shows", new Count(shows["count"].Whole)),
                new("Tickets sold", new Count(shows["sum"]["sold"].Whole)),
            ],
            []
        );
    }

    private static Panel Reactions(Visit visit, string window, Period whole)
    {
        var (first, end) = whole;
        // An hour would be a single bar, so it is shown within its day.
        var start = window switch
        {
            "HOUR" or "DAY" => end?.AddDays(-1),
            "WEEK" => end?.AddDays(-7),
            "MONTH" => end?.AddDays(-30),
            _ => null,
        };
        var period = new Period(start > first ? start : first, end);
        visit.Variables["from"] = start > first ? start : null;
        return new(
            "reactions",
            "Reactions over time",
            $"spends {{ series({period.Interval}, from: $from) {{ time count }} }}",
            data => new Charts([Chart.OfCounts("reactions", period, data["spends"]["series"].Items)])
        )
        {
            Empty = "Nobody has reacted yet.",
        };
    }
}
