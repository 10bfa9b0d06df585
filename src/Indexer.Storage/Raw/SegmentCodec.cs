using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Indexer.Storage.Raw;

/// <summary>
/// The stored form of a segment's logs and reads, inside <see cref="Compression"/>. Numbers are LEB128. Each log starts
/// with its topic count and with flags for a new block and a new transaction, whose fields then come first.
/// </summary>
public static class SegmentCodec
{
    private const int TopicMask = 7;
    private const int NewTransaction = 8;
    private const int NewBlock = 16;

    public static byte[] Encode(IReadOnlyList<Log> logs) =>
        Compression.Pack(logs.Sum(log => 128 + log.Payload.Length), output =>
        {
            Transaction? last = null;
            var writer = new Writer(output);
            foreach (var log in logs)
            {
                var newBlock = last?.Block.Number != log.Block.Number;
                var newTransaction =
                    newBlock || last!.Index != log.Transaction.Index || last.Hash != log.Transaction.Hash;
                writer.Number(log.TopicCount | (newBlock ? NewBlock : 0) | (newTransaction ? NewTransaction : 0));
                if (newBlock)
                {
                    writer.Number(log.Block.Number);
                    writer.Number(log.Block.Timestamp);
                    writer.Value(log.Block.Hash);
                }
                if (newTransaction)
                {
                    writer.Number(log.Transaction.Index);
                    writer.Value(log.Transaction.Hash);
                }
                writer.Number(log.Index);
                writer.Value(log.Address);
                writer.Bytes(log.Payload.Span);
                last = log.Transaction;
            }
            return writer.Length;
        });

    public static List<Log> DecodeLogs(byte[] stored)
    {
        var reader = new Reader(Compression.Unpack(stored));
        var logs = new List<Log>();
        Block? block = null;
        Transaction? transaction = null;
        while (!reader.AtEnd)
        {
            var flags = (int)reader.Number();
            if ((flags & NewBlock) != 0)
                block = new Block(number: reader.Number(), timestamp: reader.Number(), hash: reader.Value<Hash>());
            if ((flags & NewTransaction) != 0)
                transaction = new Transaction(block!, (int)reader.Number(), reader.Value<Hash>());
            logs.Add(
                new Log(transaction!, (int)reader.Number(), reader.Value<Address>(), flags & TopicMask, reader.Bytes())
            );
        }
        return logs;
    }

    public static byte[] Encode(IReadOnlyList<StoredRead> reads) =>
        Compression.Pack(reads.Sum(read => 64 + read.Key.Data.Length + (read.Answer?.Length ?? 0)), output =>
        {
            var writer = new Writer(output);
            foreach (var (key, answer) in reads)
            {
                writer.Number(key.Block);
                writer.Value(key.To);
                writer.Bytes(Convert.FromHexString(key.Data.AsSpan(2)));
                writer.Number(answer is null ? 0 : 1);
                writer.Bytes(answer);
            }
            return writer.Length;
        });

    public static List<StoredRead> DecodeReads(byte[] stored)
    {
        var reader = new Reader(Compression.Unpack(stored));
        var reads = new List<StoredRead>();
        while (!reader.AtEnd)
        {
            var key = new ReadKey(reader.Number(), reader.Value<Address>(), Hex.Encode(reader.Bytes().Span));
            var answered = reader.Number() == 1;
            var answer = reader.Bytes();
            reads.Add(new(key, answered ? answer.ToArray() : null));
        }
        return reads;
    }

    private struct Writer(byte[] output)
    {
        public int Length { get; private set; }

        public void Number(long value)
        {
            for (; value >= 0x80; value >>= 7)
                output[Length++] = (byte)(value | 0x80);
            output[Length++] = (byte)value;
        }

        public void Value<T>(T value)
            where T : struct => Append(MemoryMarshal.AsBytes(new ReadOnlySpan<T>(in value)));

        public void Bytes(ReadOnlySpan<byte> bytes)
        {
            Number(bytes.Length);
            Append(bytes);
        }

        private void Append(ReadOnlySpan<byte> bytes)
        {
            bytes.CopyTo(output.AsSpan(Length));
            Length += bytes.Length;
        }
    }

    private struct Reader(ReadOnlyMemory<byte> rest)
    {
        public readonly bool AtEnd => rest.IsEmpty;

        public long Number()
        {
            long value = 0;
            for (var shift = 0; ; shift += 7)
            {
                var next = Take(1).Span[0];
                value |= (long)(next & 0x7F) << shift;
                if (next < 0x80)
                    return value;
            }
        }

        public T Value<T>()
            where T : struct => MemoryMarshal.Read<T>(Take(Unsafe.SizeOf<T>()).Span);

        public ReadOnlyMemory<byte> Bytes() => Take((int)Number());

        private ReadOnlyMemory<byte> Take(int count)
        {
            var taken = rest[..count];
            rest = rest[count..];
            return taken;
        }
    }
}
