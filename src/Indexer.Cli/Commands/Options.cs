using System.CommandLine;
using System.CommandLine.Parsing;

namespace Indexer.Cli.Commands;

/// <summary>The command line's options.</summary>
internal static class Options
{
    public static readonly Option<string> Config = new("--config", "-c")
    {
        Description = "The configuration file.",
        HelpName = "FILE",
        DefaultValueFactory = _ => "indexer.json",
    };

    public static readonly Option<long[]> Chain = new("--chain")
    {
        Description = "Only this chain. May be repeated.",
        HelpName = "ID",
        CustomParser = ChainsOf,
    };

    public static readonly Option<string> Urls = new("--urls")
    {
        Description = $"Where to listen; several are separated by ';'. [default: {ListenUrls.Default}]",
        HelpName = "URL",
    };

    public static readonly Option<string> MonitoringUrls = new("--urls")
    {
        Description = "Serve /metrics and /health here. Without it, no port is opened.",
        HelpName = "URL",
    };

    public static readonly Option<string> DataDirectory = new("--data-dir")
    {
        Description = "Keep the demo's database here. By default it is deleted at the end.",
        HelpName = "DIR",
    };

    public static readonly Option<bool> Once = new("--once") { Description = "Stop at the head of each chain." };

    public static readonly Option<bool> DropRemoved = new("--drop-removed")
    {
        Description = "Allow the rows, tables and columns that are no longer configured to be dropped.",
    };

    public static readonly Option<bool> Json = new("--json") { Description = "Print JSON." };

    public static readonly Option<(long From, long To)?> Refetch = new("--refetch")
    {
        Description = "First fetch these blocks again, and report the logs that differ.",
        HelpName = "FROM..TO",
        CustomParser = RangeOf,
    };

    public static readonly Option<LogStyle> LogFormat = new("--log-format")
    {
        Description = "How log lines are written to standard error.",
        HelpName = "text|json",
        Recursive = true,
        CustomParser = StyleOf,
    };

    private static LogStyle StyleOf(ArgumentResult argument)
    {
        if (
            !Enum.TryParse<LogStyle>(argument.Tokens[0].Value, ignoreCase: true, out var style)
            || !Enum.IsDefined(style)
        )
            argument.AddError("--log-format takes text or json.");
        return style;
    }

    private static long[] ChainsOf(ArgumentResult argument)
    {
        List<long?> ids = [.. argument.Tokens.SelectMany(token => token.Value.Split(',')).Select(WholeOf)];
        if (ids.Contains(null))
            argument.AddError("--chain takes a chain's id, such as 137.");
        return [.. ids.OfType<long>()];
    }

    private static (long, long)? RangeOf(ArgumentResult argument)
    {
        if (argument.Tokens[0].Value.Split("..").Select(WholeOf).ToArray() is [{ } from, { } to] && from <= to)
            return (from, to);
        argument.AddError("--refetch takes two block numbers, the lower first, such as 1000..2000.");
        return null;
    }

    private static long? WholeOf(string text) =>
        Values.NumberOf(text) is >= 0 and <= long.MaxValue and var number && decimal.IsInteger(number)
            ? (long)number
            : null;
}
