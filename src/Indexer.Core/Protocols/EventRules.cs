namespace Indexer.Core;

/// <summary>All that a protocol does with one event of one kind of contract.</summary>
public sealed class EventRules
{
    private readonly Lazy<EventLayout> layout;

    internal EventRules(Func<EventLayout> layout) => this.layout = new(layout);

    /// <summary>The layout that the protocol declares. A configured ABI may replace it.</summary>
    public EventLayout Layout => layout.Value;

    public Action<object, IDiscovery>? Discover { get; internal set; }

    public Action<object, ILogContext>? Prefetch { get; internal set; }

    public Action<object, IRowHints>? Hint { get; internal set; }

    public Action<object, IProjection>? Project { get; internal set; }
}

/// <summary>Compares one row of a table with the contracts.</summary>
public sealed record RowCheck(Table Table, Action<Row, IVerification> Check);

/// <summary>A rule that a table's rows must obey, as <see cref="ProtocolBuilder.Invariant"/> takes it.</summary>
public sealed record Invariant(Table Table, string Rule, string Sql);
