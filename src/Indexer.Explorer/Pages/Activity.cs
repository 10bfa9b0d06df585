using static Indexer.Explorer.Read;

namespace Indexer.Explorer;

/// <summary>The feed of what happened, in all protocols.</summary>
internal static class Activity
{
    private const string Fields =
        $"id chainId blockTime txHash kind account amount token symbol decimals {NftFields} collective {{ {CollectiveFields} }} event {{ {ShowFields} }}";

    // FeedView lays these out by their position.
    private static readonly Column[] Columns =
    [
        Col("What", row => new Words(Format.Sentence(row["kind"].Text))),
        Col("Subject", row => Nft(row["nft"]) ?? Collective(row["collective"]) ?? Show(row["event"])),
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

    private static Money? Moved(Json row) =>
        Amount(
            row["amount"],
            row["token"].IsNull ? new("curator tokens", 0)
                : row["token"].Text == row["collective"]["address"].Text ? SharesOf(row["collective"])
                : UnitOf(row, row["token"].Text)
        );
}
