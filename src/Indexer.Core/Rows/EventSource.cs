namespace Indexer.Core;

/// <summary>The event that a table holds log by log, as <c>indexer.event_tables</c> lists it.</summary>
/// <param name="Identity">The event's <see cref="EventLayout.Identity"/>.</param>
/// <param name="Columns">The column of each parameter, in order.</param>
public sealed record EventSource(
    string Contract,
    string Name,
    string Signature,
    string Identity,
    IReadOnlyList<string> Columns
);
