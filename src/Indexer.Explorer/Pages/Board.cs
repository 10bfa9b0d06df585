using static Indexer.Explorer.Pages.Read;

namespace Indexer.Explorer.Pages;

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
