using static Indexer.Explorer.Pages.Read;

namespace Indexer.Explorer.Pages;

internal static class SearchPage
{
    public const string Parameter = "q";

    private const string Hint =
        "Search by an address, a hashtag, a ticket's name or a transaction hash, in any letter case.";

    public static Page Build(Visit visit, IEnumerable<Section> sections)
    {
        // Stored text has this character wherever the chain had a NUL.
        if (visit.Parameter(Parameter)?.Trim().Replace('\0', '\uFFFD') is not { Length: > 0 } text)
            return new("Search") { Otherwise = Hint };
        visit.Variables["text"] = text;
        var account = new Panel("account", "Account", Within("account { address }"), data =>
            DrawAccount(data["search"]["account"])
        );
        var transaction = Activity.Of(Within, empty: null) with { Title = "In this transaction" };
        return new(text, [account, .. sections.SelectMany(section => section.SearchPanels), transaction])
        {
            Kind = "Search",
            Otherwise = $"Nothing was found. {Hint}",
        };
    }

    public static string Within(string fields) => $"search(text: $text) {{ {fields} }}";

    private static Table DrawAccount(Json account) =>
        Table.Of(account.IsNull ? [] : [account], [Col("Address", row => Account(row["address"]))]);
}
