using System.Runtime.InteropServices;

namespace Indexer.Storage.Cache;

/// <summary>
/// A chain's rows as projections see them. Changes are settled at the end of each block, so nothing stored depends on
/// where batches end. It also makes the past versions and the undo records, of which projections know nothing.
/// </summary>
/// <param name="startsAt">The checkpoint that the stored rows stand at; null if there are none.</param>
public sealed class RowStore(long chainId, RowSource source, int capacity, long? startsAt)
{
    // How much more a row is worth when more than one block has needed it.
    private const int ReuseBonus = 3;

    private readonly Dictionary<object, StateCache> caches = new(ReferenceEqualityComparer.Instance);
    private readonly KeyFilter filter = new();
    private readonly List<(CachedRow Row, StateRow? Before)> touched = [];
    private readonly List<CachedRow> dirty = [];
    private readonly Dictionary<(TableCodec, int LogIndex), int> items = [];
    private readonly Dictionary<(TableCodec, Address Deployment), CopyBuffer> undo = [];
    private int nextCommit = 1;
    private int trimmedAt;
    private volatile int durableCommit;

    /// <summary>Rows that are only ever added. They may go to the database ahead of their commit.</summary>
    public CopyBatch Appends { get; private set; } = new();

    /// <summary>The rows that the next commit changes. None of them can be forgotten until then.</summary>
    public int UncommittedCount { get; private set; }

    /// <summary>
    /// It holds more rows than it should. Those that <see cref="Trim"/> forgets are read back by their keys.
    /// </summary>
    public bool IsFull => Count > Room;

    /// <summary>So many rows are uncommitted that a <see cref="Trim"/> would find too few to forget.</summary>
    public bool NeedsCommit => UncommittedCount >= (MayLackRows ? Room / 2 : Room * 4 / 5);

    // The last fifth is only worth its memory while it spares the tables their keys, and the cache all reading back.
    private int Room => trimmedAt > 0 ? capacity * 4 / 5 : capacity;

    private int Count => caches.Values.Sum(cache => cache.Rows.Count);

    /// <summary>Some stored rows may not be in memory.</summary>
    public bool MayLackRows => startsAt is not null || trimmedAt > 0;

    /// <returns>False if only the database can tell. The key then waits for <see cref="ReadWanted"/>.</returns>
    public bool TryPeek(StateRow key, out StateRow? row) => CacheOf(key).TryPeek(key, out row);

    public void ReadWanted()
    {
        var wanted = caches.Values.Select(cache => (cache.Codec.Table, cache.TakeWanted()));
        foreach (var stored in source.FindAll(wanted))
            CacheOf(stored).Fill(stored);
    }

    public StateRow? Find(StateRow key) => Get(key, create: false)?.Value;

    public StateRow Edit(StateRow key) => Touch(key).Value ??= key;

    public void Remove(StateRow key) => Touch(key).Value = null;

    public void Add(HistoryRow row)
    {
        var codec = TableCodec.OfRow(row);
        row.Item = CollectionsMarshal.GetValueRefOrAddDefault(items, (codec, row.LogIndex), out _)++;
        Appends.Add(codec, row);
    }

    public void EndBlock(long block, DateTimeOffset time, bool undoable)
    {
        foreach (var (row, before) in touched)
            Settle(row, before, block, time, undoable);
        foreach (var ((codec, deployment), tuples) in undo)
        {
            Appends.Add(
                new UndoRecord(chainId, block, codec.Table.StoredName, deployment) { Tuples = tuples.ToArray() }
            );
            tuples.Dispose();
        }
        touched.Clear();
        items.Clear();
        undo.Clear();
    }

    public CopyBatch TakeAppends()
    {
        var taken = Appends;
        Appends = new();
        return taken;
    }

    /// <summary>
    /// Closes a commit. It has one write for each row that changed since it was last taken, however often it changed.
    /// </summary>
    /// <returns>Its number, and its changes. They are encoded as they are enumerated, so do that at once.</returns>
    public (int Number, IEnumerable<StateChanges> Changes) TakeCommit()
    {
        UncommittedCount = 0;
        return (nextCommit++, Take(_ => true));
    }

    /// <summary>
    /// The changed rows that are unlikely to change again, which can be written ahead of their commit.
    /// </summary>
    public IEnumerable<StateChanges> TakeSettledChanges() => Take(row => !row.IsReused && row.Cache.IsSeldomReused);

    /// <summary>Called from any thread once a commit is durable: only then can its rows be read back.</summary>
    public void Committed(int number) => durableCommit = number;

    /// <summary>Between blocks: forgets the least useful rows, if there are too many.</summary>
    /// <returns>True if it did.</returns>
    public bool Trim()
    {
        var durable = durableCommit;
        if (!IsFull || durable == trimmedAt)
            return false;
        trimmedAt = durable;
        ForgetIdle(Count - capacity / 2, durable);
        return true;
    }

    /// <summary>Follows the tables back to a block.</summary>
    /// <returns>False if it cannot tell what the tables hold now, and must be replaced.</returns>
    public bool TryRewind(long block)
    {
        if (block < startsAt || touched.Count > 0 || UncommittedCount > 0 || durableCommit != nextCommit - 1)
            return false;
        TakeAppends().Dispose();
        items.Clear();
        foreach (var cache in caches.Values)
            cache.Rewind(block);
        return true;
    }

    private void ForgetIdle(int most, int durable)
    {
        var idle = caches
            .Values.SelectMany(cache => cache.Rows)
            .Where(row => row.Commit <= durable)
            .OrderBy(row => row.Cache.ReturnRate * (row.IsReused ? ReuseBonus : 1) / (1 + nextCommit - row.Used))
            .Take(most)
            .ToList();
        idle.ForEach(row => row.Cache.Forget(row));
    }

    // A table at a time, so that the database writes one while the next is encoded, and few are in memory at once.
    private IEnumerable<StateChanges> Take(Predicate<CachedRow> isDue)
    {
        var due = dirty.FindAll(isDue).ToLookup(row => row.Cache.Codec);
        dirty.RemoveAll(isDue);
        return due.Select(table => StateChanges.Take(table.Key, table));
    }

    private StateCache CacheOf(StateRow key)
    {
        key.ChainId = chainId;
        var tag = TableCodec.TagOf(key);
        if (!caches.TryGetValue(tag, out var cache))
            caches[tag] = cache = new StateCache(
                TableCodec.OfRow(key),
                chainId,
                source,
                filter,
                startsEmpty: startsAt is null,
                readAhead: capacity / 6
            );
        return cache;
    }

    private CachedRow? Get(StateRow key, bool create)
    {
        var cache = CacheOf(key);
        var row = cache.Get(key, create);
        if (row is not null)
        {
            if (row is { IsReused: false, Used: not 0, IsTouched: false })
                cache.MarkReused(row);
            row.Used = nextCommit;
        }
        return row;
    }

    private CachedRow Touch(StateRow key)
    {
        var row = Get(key, create: true)!;
        if (!row.IsTouched)
        {
            row.IsTouched = true;
            touched.Add((row, row.Value?.Copy()));
        }
        return row;
    }

    private void Settle(CachedRow row, StateRow? before, long block, DateTimeOffset time, bool undoable)
    {
        var codec = row.Cache.Codec;
        row.IsTouched = false;
        if (row.Value is { IsEmpty: true })
            row.Value = null;
        var changed =
            before is null || row.Value is null
                ? !ReferenceEquals(before, row.Value)
                : !codec.SameValues(before, row.Value);
        row.Value?.UpdatedBlock = changed ? block : before!.UpdatedBlock;
        if (!changed)
        {
            if (row is { Value: null, Commit: 0 })
                row.Cache.Forget(row);
            return;
        }

        (row.Value as TimedRow)?.UpdatedAt = time;
        if (!row.IsDirty)
            dirty.Add(row);
        UncommittedCount += row.Commit == nextCommit ? 0 : 1;
        row.Commit = nextCommit;
        row.IsDirty = true;
        if (before is null)
            return;
        // A rollback finds the earlier values in either place.
        if (codec.Table.Past == Past.Kept)
            Appends.AddPast(codec, before, block);
        else if (undoable)
            codec.Write(CopyBatch.BufferOf(undo, (codec, before.Deployment)), before);
    }
}
