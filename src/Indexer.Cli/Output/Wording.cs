using System.Globalization;

namespace Indexer.Cli.Output;

/// <summary>Numbers and foreign text, made fit for a terminal.</summary>
internal static class Wording
{
    public static string Count(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    public static string Time(double seconds) =>
        TimeSpan.FromSeconds(Math.Min(seconds, 1e10)) switch
        {
            { TotalMinutes: < 1 } time => $"{time.Seconds}s",
            { TotalHours: < 1 } time => $"{time.Minutes}m {time.Seconds}s",
            { TotalDays: < 1 } time => $"{time.Hours}h {time.Minutes}m",
            var time => $"{time.Days}d {time.Hours}h",
        };

    /// <summary>
    /// Spells out control characters, so that text from a chain or a node can neither drive the terminal nor forge a
    /// line.
    /// </summary>
    public static string OneLine(string text) =>
        string.Concat(
            text.Select(letter =>
                char.GetUnicodeCategory(letter)
                    is UnicodeCategory.Control
                        or UnicodeCategory.Format
                        or UnicodeCategory.LineSeparator
                        or UnicodeCategory.ParagraphSeparator
                    ? $"\\u{(int)letter:x4}"
                    : letter.ToString()
            )
        );

    /// <summary>Like <see cref="OneLine"/>, but keeps line breaks, with what follows them indented.</summary>
    public static string Paragraph(string text) =>
        string.Join("\n  ", text.ReplaceLineEndings("\n").Split('\n').Select(OneLine));
}
