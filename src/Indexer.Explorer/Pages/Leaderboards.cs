using static Indexer.Explorer.Pages.Read;

namespace Indexer.Explorer.Pages;

internal static class Leaderboards
{
    /// <summary>The tokens that reactions are paid in.</summary>
    public const string TokensQuery = $"reactions {{ aggregates {{ by {{ {TokenFields} }} count }} }}";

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

    public static async Task<Page> BuildAsync(Visit visit, IReadOnlyList<Board> all)
    {
        var boards = visit.Choose(
            "board",
            "Leaderboard",
            all.Select(board => (board.Id, Format.Sentence(board.Id.ToUpperInvariant())))
        );
        var picked = all.Single(board => board.Id == boards.Value);
        var window = Window(visit, "ALL");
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
}
