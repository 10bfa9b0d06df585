namespace Indexer.Storage.Cache;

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
/// <param name="readAhead">The most rows to read in one go, once the cache has proved cold.</param>
internal sealed class StateCache(
    TableCodec codec,
    long chainId,
    RowSource source,
    KeyFilter filter,
    bool startsEmpty,
    int readAhead
)
{
    // Each bulk read pays off once a run has shown that it will miss this often.
    private const int MissesBeforeReadingRows = 100;
    private const int MissesBeforeReadingKeys = 2000;

    private readonly Dictionary<object, CachedRow> rows = new(codec);
    private readonly HashSet<StateRow> wanted = new(codec);
    private readonly int salt = codec.GetHashCode();
    private bool filterIsWhole = startsEmpty;
    private bool filterIsEmpty = true;
    private int misses;
    private long added;
    private long reused;
    private long forgotten;
    private long readBack;

    public TableCodec Codec => codec;

    public Dictionary<object, CachedRow>.ValueCollection Rows => rows.Values;

    /// <summary>Most of its rows have been needed by one block only.</summary>
    public bool IsSeldomReused => reused < added / 4;

    /// <summary>
    /// The share of its forgotten rows that were needed again. Until many were forgotten, the share of its rows that
    /// were reused stands in.
    /// </summary>
    public double ReturnRate => (readBack + 1 + 1000.0 * reused / (added + 1)) / (forgotten + 1000);

    public void MarkReused(CachedRow row)
    {
        row.IsReused = true;
        reused++;
    }

    /// <param name="create">False to return null, and cache nothing, for a key that is known to have no row.</param>
    public CachedRow? Get(StateRow key, bool create)
    {
        if (Cached(key) is { } cached)
            return cached;
        var mayBeStored = MayBeStored(key);
        var stored = mayBeStored ? source.Find(codec.Table, key) : null;
        readBack += stored is null ? 0 : 1;
        return mayBeStored || create ? Add(key, stored) : null;
    }

    /// <returns>False if the row has to be read, which makes its key a wanted one.</returns>
    public bool TryPeek(StateRow key, out StateRow? row)
    {
        var cached = Cached(key);
        row = cached?.Value;
        if (cached is not null || !MayBeStored(key))
            return true;
        wanted.Add(key);
        return false;
    }

    /// <summary>The wanted keys. They count as having no row until <see cref="Fill"/> says otherwise.</summary>
    public List<StateRow> TakeWanted()
    {
        List<StateRow> keys = [.. wanted.Where(key => !rows.ContainsKey(key))];
        keys.ForEach(key => Add(key, stored: null));
        wanted.Clear();
        return keys;
    }

    public void Fill(StateRow stored)
    {
        rows.Remove(stored);
        Add(stored, stored);
        readBack++;
    }

    public void Forget(CachedRow row)
    {
        rows.Remove(row.Key);
        // A row that was removed is noted too, since a rollback may bring it back.
        if (row.IsStored || row.Commit != 0)
        {
            NoteStored(row.Key);
            forgotten++;
        }
    }

    /// <summary>
    /// Reads the rows that changed after the block again, together, since the new fork mostly needs the same ones.
    /// </summary>
    public void Rewind(long block)
    {
        foreach (var absent in Rows.Where(row => row.Value is null).ToList())
            Forget(absent);
        var changed = Rows.Where(row => row.Value!.UpdatedBlock > block).ToList();
        foreach (var row in changed)
        {
            row.Value = null;
            row.IsStored = false;
        }
        foreach (var stored in source.FindAll([(codec.Table, changed.ConvertAll(row => row.Key))]))
        {
            rows[stored].Value = stored;
            rows[stored].IsStored = true;
        }
    }

    private CachedRow? Cached(StateRow key) =>
        rows.TryGetValue(key, out var cached) || (!filterIsWhole && Warm() && rows.TryGetValue(key, out cached))
            ? cached
            : null;

    private bool MayBeStored(StateRow key) =>
        !filterIsWhole || (!filterIsEmpty && filter.MayHold(codec.GetHashCode(key) ^ salt));

    private CachedRow Add(StateRow key, StateRow? stored)
    {
        var cached = new CachedRow(this, stored ?? key)
        {
            Value = stored,
            IsStored = stored is not null,
            IsReused = stored is not null,
        };
        rows.Add(cached.Key, cached);
        added++;
        return cached;
    }

    private void NoteStored(StateRow key)
    {
        filter.Add(codec.GetHashCode(key) ^ salt);
        filterIsEmpty = false;
    }

    /// <returns>True if it added rows.</returns>
    private bool Warm()
    {
        if (++misses == MissesBeforeReadingKeys)
        {
            foreach (var key in source.Keys(codec.Table, chainId))
                NoteStored(key);
            filterIsWhole = true;
        }
        if (misses != MissesBeforeReadingRows)
            return false;

        var latest = source.Latest(codec.Table, chainId, readAhead).ToList();
        foreach (var stored in latest.Where(stored => !rows.ContainsKey(stored)))
            Add(stored, stored);
        filterIsWhole = latest.Count < readAhead;
        return true;
    }
}
