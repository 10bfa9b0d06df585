namespace Indexer.Storage.Cache;

/// <summary>The changed rows of one state table: the stored keys to delete, then the rows to copy in.</summary>
/// <param name="StaleKeys">The parameters of each statement that deletes some.</param>
public sealed record StateChanges(Table Table, Task<List<object?[]>> StaleKeys, CopyBatch Rows)
{
    /// <summary>Encodes the rows as they are now, which leaves them clean.</summary>
    internal static StateChanges Take(TableCodec codec, IEnumerable<CachedRow> changed)
    {
        var stale = changed.Where(row => row.IsStored).Select(row => row.Key).ToList();
        // Made beside the projector and the writer, either of which may be what sets the pace.
        var keys = Task.Run(() => KeySet.Parameters(codec.Table, stale).ToList());
        var rows = new CopyBatch();
        foreach (var row in changed)
        {
            row.IsStored = row.Value is not null;
            row.IsDirty = false;
            if (row.Value is not null)
                rows.Add(codec, row.Value);
        }
        return new(codec.Table, keys, rows);
    }
}
