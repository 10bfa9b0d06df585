using static Indexer.Explorer.Read;

namespace Indexer.Explorer;

/// <summary>One of the API's leaderboards.</summary>
/// <param name="Rankings">The measures that need no token.</param>
/// <param name="Amount">The field that sums one payment token, which is also a measure; null if there is none.</param>
internal sealed record Board(
    string Id,
    string Title,
    string Field,
    string[] Rankings,
    string? Amount,
    string Fields,
    params Column[] Columns
)
{
    /// <param name="tokens">The payment tokens to offer a ranking for.</param>
    public Panel ToPanel(Visit visit, string window, IReadOnlyList<Json> tokens)
    {
        List<(string, string)> measures =
        [
            .. Rankings.Select(ranking => (ranking, Format.Sentence(ranking))),
            .. tokens
                .Where(_ => Amount is not null)
                .Select(token => (token["address"].Text, $"{Format.Cut(UnitOf(token).Symbol, 12)} {Amount}")),
        ];
        var by = measures.Count == 0 ? null : visit.Choose("by", "Rank by", measures);
        var panel =
            by is null || Rankings.Contains(by.Value)
                ? Ranked(window, by?.Value)
                : ByAmount(visit, window, tokens.First(token => token["address"].Text == by.Value));
        return panel with { Choices = measures.Count > 1 ? [by!] : [] };
    }

    public Panel Ranked(string window, string? by) =>
        Listed($"window: {window}{(by is null ? "" : $", by: {by}")}", Fields, Columns);

    private Panel ByAmount(Visit visit, string window, Json token)
    {
        visit.Variables["token"] = token["address"].Text;
        var by = Rankings.Length == 0 ? "" : $", by: {Amount!.ToUpperInvariant()}";
        return Listed(
            $"window: {window}{by}, paymentToken: $token",
            $"{Fields} {Amount}",
            [
                .. Columns,
                Col(Format.Sentence(Amount!.ToUpperInvariant()), row => Read.Amount(row[Amount], UnitOf(token))),
            ]
        );
    }

    private Panel Listed(string arguments, string fields, Column[] columns) =>
        Panel.List(
            Id,
            Title,
            "Nothing happened in this window.",
            Query.Paged(Field, arguments, $"rank {fields}", counted: false),
            [Col("#", row => Number(row["rank"])), .. columns]
        );
}

internal static class Leaderboards
{
    /// <summary>The tokens that reactions are paid in.</summary>
    public const string TokensQuery = $"reactions {{ aggregates {{ by {{ {TokenFields} }} count }} }}";

    public static Board Nfts { get; } =
        new(
            "nfts",
            "Trending NFTs",
            "trendingNfts",
            ["HOT", "REACTIONS", "CURATORS"],
            "volume",
            $"{NftFields} reactionCount curatorCount",
            Col("NFT", row => Nft(row["nft"])),
            Counted("Reactions", "reactionCount"),
            Counted("Curators", "curatorCount")
        );

    public static Board Curators { get; } =
        new(
            "curators",
            "Top curators",
            "topCurators",
            ["REACTIONS", "NFTS"],
            "volume",
            "curator reactionCount nftCount",
            Col("Curator", row => Account(row["curator"])),
            Counted("Reactions", "reactionCount"),
            Counted("NFTs", "nftCount")
        );

    public static Board Collectives { get; } =
        new(
            "collectives",
            "Largest collectives",
            "topCollectives",
            ["HOLDERS", "TREASURY"],
            null,
            $"chainId collective {{ {CollectiveFields} }} holderCount treasuryBalance",
            Col("Collective", row => Collective(row["collective"])),
            Counted("Holders", "holderCount"),
            Col("Treasury", row => Coins(row, "treasuryBalance"))
        );

    private static Board[] All { get; } =
    [
        Nfts,
        Curators,
        new(
            "makers",
            "Top makers",
            "topMakers",
            ["SALES"],
            "earnings",
            "maker saleCount",
            Col("Maker", row => Account(row["maker"])),
            Counted("Sales", "saleCount")
        ),
        new(
            "earners",
            "Top earners",
            "topEarners",
            [],
            "earnings",
            "owner",
            Col("Account", row => Account(row["owner"]))
        ),
        new(
            "reactions",
            "Most used reactions",
            "topReactions",
            [],
            null,
            $"reactionId spendCount reaction {{ transform {{ source {{ {NftFields} }} }} }}",
            Col("Made from", row => Nft(row["reaction"]["transform"]["source"]["nft"])),
            Col("Reaction", row => new Hex(row["reactionId"].Text)),
            Counted("Uses", "spendCount")
        ),
        Collectives with
        {
            Fields = $"{Collectives.Fields} holderChange treasuryChange",
            Columns =
            [
                .. Collectives.Columns,
                Col("Holders gained", row => Change(row["holderChange"], new("", 0))),
                Col("Treasury gained", row => Change(row["treasuryChange"], Chains.Coin(row["chainId"]))),
            ],
        },
        new(
            "shows",
            "Best-selling shows",
            "topShows",
            ["TICKETS", "REVENUE"],
            null,
            $"chainId event {{ {ShowFields} }} ticketsSold revenue",
            Col("Show", row => Show(row["event"])),
            Counted("Tickets", "ticketsSold"),
            Col("Revenue", row => Coins(row, "revenue"))
        ),
        new(
            "tippers",
            "Top tippers",
            "topTippers",
            ["AMOUNT", "TIPS"],
            null,
            "chainId tipper tipCount amount",
            Col("Tipper", row => Account(row["tipper"])),
            Counted("Tips", "tipCount"),
            Col("Amount", row => Coins(row, "amount"))
        ),
    ];

    public static Choice Window(Visit visit, string usual) =>
        visit.Choose(
            "window",
            "Window",
            [("HOUR", "Hour"), ("DAY", "Day"), ("WEEK", "Week"), ("MONTH", "Month"), ("ALL", "All time")],
            usual
        );

    public static IReadOnlyList<Json> Tokens(Json data) =>
        [
            .. data["reactions"]
                ["aggregates"]
                .Items.Select(group => group["by"]["token"])
                .DistinctBy(token => token["address"].Text),
        ];

    public static async Task<Page> BuildAsync(Visit visit)
    {
        var boards = visit.Choose(
            "board",
            "Leaderboard",
            All.Select(board => (board.Id, Format.Sentence(board.Id.ToUpperInvariant())))
        );
        var (picked, window) = (All.Single(board => board.Id == boards.Value), Window(visit, "ALL"));
        var tokens = picked.Amount is null ? [] : Tokens(await visit.AskAsync(TokensQuery));
        var canRank = tokens.Count > 0 || picked is not { Rankings: [], Amount: not null };
        return new("Leaderboards", canRank ? [picked.ToPanel(visit, window.Value, tokens) with { PageSize = 25 }] : [])
        {
            Section = "/leaderboards",
            Lead = "Who and what leads. Each window ends at the last indexed block.",
            Choices = [boards, window],
            Otherwise = "Nobody has earned anything yet.",
        };
    }

    private static Column Counted(string header, string field) => Col(header, row => Number(row[field]));
}
