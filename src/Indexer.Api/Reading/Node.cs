using System.Globalization;

namespace Indexer.Api.Reading;

/// <summary>One row of an answer. Addresses, big numbers and times are held as the text that the client gets.</summary>
/// <param name="places">Where each column is in <paramref name="values"/>; the rows of a statement share it.</param>
internal sealed class Node(IReadOnlyDictionary<string, int> places, object?[] values, Moment? asOf)
{
    /// <summary>The earlier moment that the row and its relations answer for; null for the present.</summary>
    public Moment? AsOf { get; } = asOf;

    /// <summary>What the subscription says of the row, if it comes from there.</summary>
    public FeedEvent? Event { get; init; }

    /// <summary>What the names of its columns start with, for a row that was joined to another.</summary>
    private string Prefix { get; init; } = "";

    public object? this[string column] => places.TryGetValue(Prefix + column, out var place) ? values[place] : null;

    public object? this[Leaf leaf] => this[leaf.Column];

    public static Node Of(Moment? asOf, params IReadOnlyList<(string Column, object? Value)> columns) =>
        new(PlacesOf(columns.Select(column => column.Column)), [.. columns.Select(column => column.Value)], asOf);

    public static Dictionary<string, int> PlacesOf(IEnumerable<string> columns) =>
        columns.Index().ToDictionary(column => column.Item, column => column.Index);

    public string? Text(string column) => this[column] is { } value ? Scalar.Text(value) : null;

    public long Number(string column) => Convert.ToInt64(this[column], CultureInfo.InvariantCulture);

    public DateTimeOffset Time(string column) => DateTimeOffset.Parse(Text(column)!, CultureInfo.InvariantCulture);

    /// <summary>True if it was read together with the row that a relation leads to.</summary>
    public bool HasJoined(Relation relation) => this[ColumnPath.PresenceOf(relation).Name] is not null;

    /// <summary>Null if the relation leads to no row.</summary>
    public Node? Joined(Relation relation) =>
        this[ColumnPath.PresenceOf(relation).Name] is true
            ? new(places, values, AsOf) { Prefix = Prefix + ColumnPath.PresenceOf(relation).Name }
            : null;

    public Node With(params IReadOnlyList<(string Column, object? Value)> changes)
    {
        if (changes.All(change => places.ContainsKey(change.Column)))
        {
            var changed = values.ToArray();
            foreach (var (column, value) in changes)
                changed[places[column]] = value;
            return new(places, changed, AsOf);
        }
        var kept = places.Keys.Select(column => (Column: column, Value: this[column]));
        return Of(AsOf, [.. changes.UnionBy(kept, column => column.Column)]);
    }
}
