namespace Indexer.Storage.Copy;

/// <summary>Encoded rows, waiting to be copied into their tables.</summary>
public sealed class CopyBatch : IDisposable
{
    private static readonly byte[] Header = [.. "PGCOPY\n"u8, 0xFF, .. "\r\n\0"u8, 0, 0, 0, 0, 0, 0, 0, 0];
    private static readonly byte[] Trailer = [0xFF, 0xFF];

    private readonly Dictionary<TableCodec, CopyBuffer> rows = [];
    private readonly Dictionary<TableCodec, CopyBuffer> pastRows = [];

    public bool IsEmpty => rows.Count + pastRows.Count == 0;

    public long Bytes => rows.Values.Concat(pastRows.Values).Sum(buffer => buffer.Length);

    public void Add(object row) => Add(TableCodec.OfRow(row), row);

    public void Add(TableCodec codec, object row) => codec.Write(BufferOf(rows, codec), row);

    public void AddPast(TableCodec codec, StateRow version, long replacedBlock) =>
        codec.Write(BufferOf(pastRows, codec), version, replacedBlock);

    /// <summary>Moves the tables that have at least this many bytes to a batch of their own.</summary>
    public CopyBatch TakeLarge(long bytes)
    {
        var taken = new CopyBatch();
        foreach (var (from, to) in new[] { (rows, taken.rows), (pastRows, taken.pastRows) })
        {
            foreach (var (codec, buffer) in from.Where(table => table.Value.Length >= bytes).ToList())
            {
                from.Remove(codec);
                to.Add(codec, buffer);
            }
        }
        return taken;
    }

    /// <param name="target">Gives the table to write in place of the one named.</param>
    public async Task WriteAsync(NpgsqlConnection connection, Func<string, string> target, CancellationToken cancel)
    {
        foreach (var (codec, buffer) in rows)
            await CopyIntoAsync(codec.Table, codec.Table.StoredName, codec.ColumnList, buffer);
        foreach (var (codec, buffer) in pastRows)
            await CopyIntoAsync(
                codec.Table,
                codec.Table.PastName!,
                $"{codec.ColumnList}, {Table.ReplacedBlock}",
                buffer
            );

        async Task CopyIntoAsync(Table table, string name, string columns, CopyBuffer tuples)
        {
            try
            {
                await CopyAsync(
                    connection,
                    $"{SqlNames.Relation(target(name))} ({columns})",
                    "",
                    tuples.Chunks,
                    cancel
                );
            }
            catch (PostgresException refusal) when (RowRefusedException.IsCausedBy(refusal))
            {
                throw new RowRefusedException(table, refusal);
            }
        }
    }

    public static async Task CopyAsync(
        NpgsqlConnection connection,
        string into,
        string condition,
        IEnumerable<ReadOnlyMemory<byte>> tuples,
        CancellationToken cancel
    )
    {
        await using var stream = await connection.BeginRawBinaryCopyAsync(
            $"copy {into} from stdin (format binary) {condition}",
            cancel
        );
        foreach (var bytes in tuples.Prepend(Header).Append(Trailer))
            await stream.WriteAsync(bytes, cancel);
    }

    internal static CopyBuffer BufferOf<TKey>(Dictionary<TKey, CopyBuffer> buffers, TKey key)
        where TKey : notnull
    {
        if (!buffers.TryGetValue(key, out var buffer))
            buffers[key] = buffer = new CopyBuffer();
        return buffer;
    }

    public void Dispose()
    {
        foreach (var buffer in rows.Values.Concat(pastRows.Values))
            buffer.Dispose();
    }
}
