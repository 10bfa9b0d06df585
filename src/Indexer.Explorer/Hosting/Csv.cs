using System.Globalization;
using Microsoft.AspNetCore.Http;

namespace Indexer.Explorer.Hosting;

/// <summary>A panel's rows, from all its pages, as a file.</summary>
internal static class Csv
{
    public const string Parameter = "csv";

    private const int PageSize = 1000;

    public static async Task WriteAsync(HttpResponse response, Visit visit, Panel panel)
    {
        string? cursor = null;
        do
        {
            var data = await visit.RunAsync(visit.QueryOf(panel, PageSize, cursor));
            var table = panel.Draw(data).ToTable();
            var lines = table.Rows.Select(row => Line(table.Columns.Zip(row, Fields)));
            if (cursor is null)
            {
                response.ContentType = "text/csv; charset=utf-8";
                response.Headers.ContentDisposition = $"attachment; filename=\"{panel.Id}.csv\"";
                lines = lines.Prepend(Line(table.Columns.Select(Headers)));
            }
            await response.WriteAsync(string.Concat(lines), response.HttpContext.RequestAborted);
            cursor = data.NextCursor;
        } while (cursor is not null);
    }

    /// <summary>Quoted, and behind an apostrophe if a spreadsheet could take it for a formula.</summary>
    public static string Text(string text)
    {
        var first = text.FirstOrDefault(letter =>
            !char.IsWhiteSpace(letter)
            && !char.IsControl(letter)
            && char.GetUnicodeCategory(letter) is not UnicodeCategory.Format
        );
        var isFormula = "=+-@＝＋－＠".Contains(first) || text is ['\t' or '\r' or '\n', ..];
        return $"\"{(isFormula ? "'" : "")}{text.Replace("\"", "\"\"")}\"";
    }

    private static string Line(IEnumerable<string> fields) => string.Join(',', fields) + "\r\n";

    private static string Headers(Heading column) =>
        Text(column.Header == "#" ? "Rank" : column.Header)
        + (column.CellType == typeof(Money) ? "," + Text($"{column.Header} unit") : "");

    private static string Fields(Heading column, Cell? cell) =>
        cell switch
        {
            null => "",
            Money or Count => cell.Plain,
            _ => Text(cell.Plain),
        } + (column.CellType == typeof(Money) ? "," + Text((cell as Money)?.Unit.Symbol ?? "") : "");
}
