namespace Indexer.Storage;

/// <summary>What is known of one key of a state table.</summary>
internal sealed class CachedRow(StateCache cache, StateRow key)
{
    public StateCache Cache { get; } = cache;

    public StateRow Key { get; } = key;

    /// <summary>Null if there is no such row.</summary>
    public StateRow? Value { get; set; }

    /// <summary>The number of the commit that holds its last change; 0 if it is as it was read.</summary>
    public int Commit { get; set; }

    /// <summary>The number of the last commit before which it was used.</summary>
    public int Used { get; set; }

    /// <summary>The table has a row of this key, or will once the commits under way are done.</summary>
    public bool IsStored { get; set; }

    /// <summary>It has a change that was not yet taken for writing.</summary>
    public bool IsDirty { get; set; }

    /// <summary>The block at hand has edited it.</summary>
    public bool IsTouched { get; set; }

    /// <summary>More than one block has needed it.</summary>
    public bool IsReused { get; set; }
}

/// <summary>The cached rows of one state table.</summary>
/// <param name="startsEmpty">The chain has no stored rows, so nothing is read until rows are forgotten.</param>
internal sealed class StateCache(TableCodec codec, long chainId, RowSource source, KeyFilter filter, bool startsEmpty)
{
    // Reading all keys pays off once a run has shown that it will miss this often.
    private const int MissesBeforeReadingKeys = 2000;

    private readonly Dictionary<object, CachedRow> rows = new(codec);
    private readonly int salt = codec.GetHashCode();
    private bool filterIsWhole = startsEmpty, holdsEveryRow = startsEmpty;
    private int misses;

    public TableCodec Codec => codec;

    public Dictionary<object, CachedRow>.ValueCollection Rows => rows.Values;

    /// <param name="create">False to return null, and cache nothing, for a key that is known to have no row.</param>
    public CachedRow? Get(StateRow key, bool create)
    {
        if (rows.TryGetValue(key, out var cached))
            return cached;
        var mayBeStored = !filterIsWhole || (!holdsEveryRow && filter.MayHold(codec.GetHashCode(key) ^ salt));
        if (!mayBeStored && !create)
            return null;

        var stored = mayBeStored ? Load(key) : null;
        cached = new CachedRow(this, stored ?? key) { Value = stored, IsStored = stored is not null, IsReused = stored is not null };
        rows.Add(cached.Key, cached);
        return cached;
    }

    public void Forget(CachedRow row)
    {
        rows.Remove(row.Key);
        if (!row.IsStored)
            return;
        filter.Add(codec.GetHashCode(row.Key) ^ salt);
        holdsEveryRow = false;
    }

    private StateRow? Load(StateRow key)
    {
        if (!filterIsWhole && ++misses == MissesBeforeReadingKeys)
        {
            foreach (var stored in source.Keys(codec.Table, chainId))
                filter.Add(codec.GetHashCode(stored) ^ salt);
            filterIsWhole = true;
        }
        return source.Find(codec.Table, key);
    }
}
