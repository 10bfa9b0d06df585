using System.Buffers;
using System.Buffers.Binary;
using System.IO.Compression;

namespace Indexer.Storage.Raw;

/// <summary>
/// A format byte, the plain length as four little-endian bytes, then Brotli. Nothing at all stands for no bytes.
/// </summary>
internal static class Compression
{
    private const byte Format = 1;
    private const int HeaderSize = 5;
    private const int Quality = 0;
    private const int WindowBits = 22;

    // The shared pool would keep megabytes for every thread.
    private static readonly ArrayPool<byte> Buffers = ArrayPool<byte>.Create(4 << 20, maxArraysPerBucket: 2);

    /// <param name="write">
    /// Fills a buffer of at least <paramref name="mostBytes"/>, and returns how much it used.
    /// </param>
    public static byte[] Pack(int mostBytes, Func<byte[], int> write)
    {
        if (mostBytes == 0)
            return [];
        var plain = Buffers.Rent(mostBytes);
        var length = write(plain);
        var packed = Buffers.Rent(HeaderSize + BrotliEncoder.GetMaxCompressedLength(length));
        packed[0] = Format;
        BinaryPrimitives.WriteInt32LittleEndian(packed.AsSpan(1), length);
        if (
            !BrotliEncoder.TryCompress(
                plain.AsSpan(0, length),
                packed.AsSpan(HeaderSize),
                out var written,
                Quality,
                WindowBits
            )
        )
            throw new InvalidOperationException("Brotli needed more than its stated bound.");
        var result = packed[..(HeaderSize + written)];
        Buffers.Return(plain);
        Buffers.Return(packed);
        return result;
    }

    public static byte[] Unpack(byte[] packed)
    {
        if (packed.Length == 0)
            return [];
        if (
            packed.Length > HeaderSize
            && packed[0] == Format
            && BinaryPrimitives.ReadInt32LittleEndian(packed.AsSpan(1)) is >= 0 and var length
        )
        {
            var plain = GC.AllocateUninitializedArray<byte>(length);
            if (BrotliDecoder.TryDecompress(packed.AsSpan(HeaderSize), plain, out var written) && written == length)
                return plain;
        }
        throw new IndexerException(
            "A segment of the raw store is damaged. Restore the database from a backup, "
                + "or fetch the blocks again with `indexer rebuild --refetch FROM..TO`."
        );
    }
}
