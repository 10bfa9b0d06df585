using System.Globalization;

namespace Indexer.Api;

/// <summary>One row of an answer. Addresses, big numbers and times are held as the text that the client gets.</summary>
/// <param name="places">Where each column is in <paramref name="values"/>; the rows of a statement share it.</param>
internal sealed class Node(IReadOnlyDictionary<string, int> places, object?[] values, Moment? asOf)
{
    /// <summary>The earlier moment that the row and its relations answer for; null for the present.</summary>
    public Moment? AsOf { get; } = asOf;

    /// <summary>What one receiver of a shared row knows of it.</summary>
    public object? Note { get; private init; }

    public object? this[string column] => places.TryGetValue(column, out var place) ? values[place] : null;

    public static Node Of(Moment? asOf, params (string Column, object? Value)[] columns) =>
        new(PlacesOf(columns.Select(column => column.Column)), [.. columns.Select(column => column.Value)], asOf);

    public static Dictionary<string, int> PlacesOf(IEnumerable<string> columns) =>
        columns.Index().ToDictionary(column => column.Item, column => column.Index);

    public string? Text(string column) => this[column] is { } value ? Scalar.Text(value) : null;

    public long Number(string column) => Convert.ToInt64(this[column], CultureInfo.InvariantCulture);

    public DateTimeOffset Time(string column) => DateTimeOffset.Parse(Text(column)!, CultureInfo.InvariantCulture);

    public Node Beside(object note) => new(places, values, AsOf) { Note = note };

    public Node With(params (string Column, object? Value)[] changes) =>
        Of(
            AsOf,
            [
                .. changes.UnionBy(places.Keys.Select(column => (Column: column, Value: this[column])), column =>
                    column.Column
                ),
            ]
        );
}
