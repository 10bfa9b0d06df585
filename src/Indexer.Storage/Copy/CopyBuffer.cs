using System.Buffers;
using System.Buffers.Binary;

namespace Indexer.Storage.Copy;

/// <summary>The tuples of a binary COPY, in pooled chunks.</summary>
internal sealed class CopyBuffer : IDisposable
{
    private const int ChunkSize = 64 * 1024;

    private static readonly ArrayPool<byte> Pool = ArrayPool<byte>.Create(ChunkSize, maxArraysPerBucket: 256);

    private readonly List<ArraySegment<byte>> full = [];
    private byte[] current = [];
    private int used;
    private long fullLength;

    public long Length => fullLength + used;

    public IEnumerable<ReadOnlyMemory<byte>> Chunks =>
        full.Select(chunk => (ReadOnlyMemory<byte>)chunk).Append(current.AsMemory(0, used));

    /// <summary>Appends that many bytes, for the caller to fill.</summary>
    public Span<byte> Take(int count)
    {
        if (used + count > current.Length)
            StartChunk(count);
        used += count;
        return current.AsSpan(used - count, count);
    }

    /// <summary>Appends a field's length, and returns the room for its value.</summary>
    public Span<byte> Field(int length)
    {
        var field = Take(4 + length);
        BinaryPrimitives.WriteInt32BigEndian(field, length);
        return field[4..];
    }

    public void Int16(int value) => BinaryPrimitives.WriteInt16BigEndian(Take(2), (short)value);

    public void Int32(int value) => BinaryPrimitives.WriteInt32BigEndian(Take(4), value);

    public void Null() => Int32(-1);

    public void Append(ReadOnlySpan<byte> bytes) => bytes.CopyTo(Take(bytes.Length));

    public byte[] ToArray()
    {
        var bytes = new byte[Length];
        var rest = bytes.AsSpan();
        foreach (var chunk in Chunks)
        {
            chunk.Span.CopyTo(rest);
            rest = rest[chunk.Length..];
        }
        return bytes;
    }

    public void Dispose()
    {
        foreach (var chunk in full)
            Pool.Return(chunk.Array!);
        Pool.Return(current);
        full.Clear();
        current = [];
        used = 0;
        fullLength = 0;
    }

    private void StartChunk(int atLeast)
    {
        if (current.Length > 0)
            full.Add(new(current, 0, used));
        fullLength += used;
        current = Pool.Rent(Math.Max(atLeast, ChunkSize));
        used = 0;
    }
}
