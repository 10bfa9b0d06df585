using static Indexer.Explorer.Pages.Read;

namespace Indexer.Explorer.Pages;

/// <summary>The feed of what happened, in all protocols.</summary>
internal static class Activity
{
    private const string Fields =
        $"id chainId blockTime txHash kind account subject amount token symbol decimals {NftFields} "
        + $"collective {{ {CollectiveFields} }} event {{ {ShowFields} }}";

    // FeedView lays these out by their position.
    private static readonly Column[] Columns =
    [
        Col("What", row => new Words(Format.Sentence(row["kind"].Text))),
        Col("Subject", Subject),
        Col("Account", row => Account(row["account"])),
        Col("Amount", Moved),
        Col("Time", row => Time(row["blockTime"])),
        Col("Transaction", row => Transaction(row["txHash"])),
    ];

    private static string Page => Query.Paged("activity", "", Fields, counted: false);

    /// <param name="within">Wraps the connection in the field that it belongs to.</param>
    public static Panel Of(Func<string, string> within, string? empty = "Nothing has happened yet.") =>
        Panel.List("activity", "Activity", empty, within(Page), Columns);

    public static Panel Live(Visit visit)
    {
        var panel = new Panel("feed", "Live feed", $"{Page} activityCursor", data =>
            Draw(data, data["activityCursor"].Text)
        )
        {
            PageSize = 9,
            Empty = "There is no older activity.",
        };
        return visit.CursorOf(panel) is null
            ? panel
            : panel with
            {
                Title = "Earlier activity",
                Draw = data => Draw(data, null),
            };
    }

    private static Feed Draw(Json data, string? cursor) =>
        new(Table.Of(data.Nodes, Columns), [.. data.Nodes.Select(row => row["id"].Text)], cursor);

    private static Cell? Subject(Json row) =>
        Nft(row["nft"]) ?? Collective(row["collective"]) ?? Show(row["event"]) ?? (Cell?)Id(row["subject"]);

    private static Money? Moved(Json row) => Amount(row["amount"], UnitOfItem(row));

    private static Unit UnitOfItem(Json row)
    {
        var token = row["token"];
        if (token.IsNull)
            return new(row["kind"].Text == "CURATOR_TOKENS_TRANSFERRED" ? "curator tokens" : "", 0);
        return token.Text == row["collective"]["address"].Text ? SharesOf(row["collective"]) : UnitOf(row, token.Text);
    }
}
