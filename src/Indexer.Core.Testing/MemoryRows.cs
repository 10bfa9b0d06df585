using System.Globalization;

namespace Indexer.Core.Testing;

/// <summary>
/// One deployment's rows. As in the indexer, undo keeps a shallow copy of each row that a block edits.
/// </summary>
internal sealed class MemoryRows
{
    private readonly Dictionary<string, StateRow> state = [];
    private readonly List<HistoryRow> history = [];
    private readonly Dictionary<string, StateRow?> touched = [];
    private readonly Stack<(long Block, string Key, StateRow? Before)> undo = [];

    public IEnumerable<Row> All => state.Values.Concat<Row>(history);

    public StateRow? Find(StateRow key) => state.GetValueOrDefault(KeyOf(key));

    public StateRow Edit(StateRow key)
    {
        var name = Touch(key);
        return state.TryAdd(name, key) ? key : state[name];
    }

    public void Remove(StateRow key) => state.Remove(Touch(key));

    public void Add(HistoryRow row)
    {
        row.Item = history.Count(other =>
            other.BlockNumber == row.BlockNumber
            && other.LogIndex == row.LogIndex
            && Table.OfRow(other) == Table.OfRow(row)
        );
        history.Add(row);
    }

    public void EndBlock(ScriptedBlock block)
    {
        foreach (var (key, before) in touched)
        {
            undo.Push((block.Number, key, before));
            if (!state.TryGetValue(key, out var row))
                continue;
            if (row.IsEmpty)
            {
                state.Remove(key);
            }
            else if (before is null || Describe(before) != Describe(row))
            {
                row.UpdatedBlock = block.Number;
                (row as TimedRow)?.UpdatedAt = block.Time;
            }
        }
        touched.Clear();
    }

    public void UndoAfter(long ancestor)
    {
        history.RemoveAll(row => row.BlockNumber > ancestor);
        while (undo.TryPeek(out var change) && change.Block > ancestor)
        {
            undo.Pop();
            if (change.Before is null)
                state.Remove(change.Key);
            else
                state[change.Key] = change.Before;
        }
    }

    /// <summary>Every row as text, which later edits cannot reach.</summary>
    public List<string> Describe() => [.. All.Select(Describe).Order(StringComparer.Ordinal)];

    private static string Describe(Row row) => Describe(row, Table.OfRow(row).Stored);

    private static string KeyOf(StateRow row) =>
        Describe(row, Table.OfRow(row).Key.Intersect(Table.OfRow(row).OwnColumns));

    private static string Describe(Row row, IEnumerable<Column> columns)
    {
        var values = columns.Select(column => $"{column.Name}={Show(column.GetValue(row))}");
        return $"{Table.OfRow(row)} {string.Join(' ', values)}";
    }

    private static string Show(object? value) =>
        value switch
        {
            null => "null",
            string text => SqlNames.Literal(text),
            DateTimeOffset time => time.ToString("O", CultureInfo.InvariantCulture),
            Array items => $"[{string.Join(',', items.Cast<object>().Select(Show))}]",
            _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
        };

    private string Touch(StateRow key)
    {
        var name = KeyOf(key);
        touched.TryAdd(name, state.GetValueOrDefault(name)?.Copy());
        return name;
    }
}
