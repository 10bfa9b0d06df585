using System.Text;
using System.Text.Json;

namespace Indexer.Cli.Output;

internal enum LogStyle
{
    Text,
    Json,
}

/// <summary>
/// All output. Results go to standard output; logs go to standard error, above the progress bars if that is a terminal.
/// </summary>
internal sealed class Terminal : ILoggerProvider
{
    private readonly Lock gate = new();
    private readonly LogStyle style;
    private readonly bool coloured;
    private IReadOnlyList<string> bars = [];

    public Terminal(LogStyle style)
    {
        this.style = style;
        IsInteractive =
            style == LogStyle.Text
            && !Console.IsErrorRedirected
            && Environment.GetEnvironmentVariable("TERM") != "dumb";
        coloured = IsInteractive && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        Logger = CreateLogger("Indexer");
    }

    public bool IsInteractive { get; }

    public ILogger Logger { get; }

    public static string Bar(double share)
    {
        var width = 20;
        var done = Math.Clamp(share, 0, 1);
        return $"[{new string('#', (int)(done * width)).PadRight(width, '.')}] {Math.Floor(done * 100), 3}%";
    }

    /// <summary>Libraries are heard only when something is wrong.</summary>
    public ILogger CreateLogger(string categoryName) =>
        new LineLogger(
            this,
            categoryName.StartsWith("Indexer", StringComparison.Ordinal) ? LogLevel.Information : LogLevel.Warning
        );

    // Any listener on the hosting category makes ASP.NET Core open a scope for each request, and the host repeats
    // failures that the command reports.
    public void AddTo(ILoggingBuilder logging) =>
        logging
            .AddProvider(this)
            .AddFilter("Microsoft.AspNetCore.Hosting.Diagnostics", LogLevel.None)
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical);

    public void Print(string result) => AboveBars(Console.Out, result);

    /// <summary>Prints lines that may hold text from a chain or a node.</summary>
    public void PrintLines(IEnumerable<string> lines) => Print(string.Join('\n', lines.Select(Wording.OneLine)));

    /// <summary>Says why the command ends.</summary>
    public void Fail(string message) =>
        AboveBars(
            Console.Error,
            style == LogStyle.Json
                ? JsonLine(LogLevel.Error, message, [])
                : $"{Paint("error", LogLevel.Error)}: {Wording.Paragraph(message)}"
        );

    /// <summary>Replaces the lines that stay at the bottom. Nothing shows unless this is a terminal.</summary>
    public void ShowBars(IReadOnlyList<string> lines)
    {
        if (!IsInteractive)
            return;
        lock (gate)
        {
            var erase = EraseBars();
            bars = lines;
            Console.Error.Write(erase + DrawBars());
        }
    }

    public void Dispose() => ShowBars([]);

    private static string NameOf(LogLevel level) =>
        level switch
        {
            <= LogLevel.Information => "info",
            LogLevel.Warning => "warn",
            _ => "error",
        };

    private static string JsonLine(LogLevel level, string message, IEnumerable<KeyValuePair<string, object?>> fields)
    {
        using var line = new MemoryStream();
        using (var json = new Utf8JsonWriter(line))
        {
            json.WriteStartObject();
            json.WriteString("time", DateTime.UtcNow);
            json.WriteString("level", NameOf(level));
            json.WriteString("message", message);
            foreach (
                var (name, value) in fields.Select(field =>
                    (JsonNamingPolicy.CamelCase.ConvertName(field.Key), field.Value)
                )
            )
            {
                if (value is int or long)
                    json.WriteNumber(name, Convert.ToInt64(value, null));
                else if (name is not ("{OriginalFormat}" or "time" or "level" or "message"))
                    json.WriteString(name, value?.ToString());
            }
            json.WriteEndObject();
        }
        return Encoding.UTF8.GetString(line.ToArray());
    }

    private void Write(LogLevel level, string message, IEnumerable<KeyValuePair<string, object?>> fields) =>
        AboveBars(
            Console.Error,
            style == LogStyle.Json
                ? JsonLine(level, message, fields)
                : $"{DateTime.UtcNow:s}Z {Paint(NameOf(level).PadRight(5), level)} {Wording.Paragraph(message)}"
        );

    private string Paint(string text, LogLevel level) =>
        coloured
            ? $"\e[{level switch { <= LogLevel.Information => 32, LogLevel.Warning => 33, _ => 31 }}m{text}\e[0m"
            : text;

    private void AboveBars(TextWriter stream, string text)
    {
        lock (gate)
        {
            Console.Error.Write(EraseBars());
            stream.WriteLine(text);
            Console.Error.Write(DrawBars());
        }
    }

    private string EraseBars() => bars.Count == 0 ? "" : $"\r\e[{bars.Count}A\e[J";

    // Wrapping is off while they are drawn, so that each takes one row however narrow the window is.
    private string DrawBars() => bars.Count == 0 ? "" : $"\e[?7l{string.Join('\n', bars)}\e[?7h\n";

    private sealed class LineLogger(Terminal terminal, LogLevel least) : ILogger
    {
        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => logLevel >= least && logLevel != LogLevel.None;

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception? exception,
            Func<TState, Exception?, string> formatter
        )
        {
            if (IsEnabled(logLevel))
                terminal.Write(
                    logLevel,
                    formatter(state, exception) + (exception is null ? "" : $"\n{Failure.Describe(exception)}"),
                    state as IEnumerable<KeyValuePair<string, object?>> ?? []
                );
        }
    }
}
