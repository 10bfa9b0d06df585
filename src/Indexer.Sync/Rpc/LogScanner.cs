using System.Buffers;
using System.Runtime.CompilerServices;

namespace Indexer.Sync.Rpc;

/// <summary>
/// Reads a list of logs in the plain form that nearly all nodes send: the standard fields in any order, as hex, with no
/// white space. Knowing the lengths makes it much quicker than a JSON reader. It gives up on anything else, and
/// <see cref="LogReader"/> starts over.
/// </summary>
internal ref struct LogScanner(ReadOnlySpan<byte> text)
{
    // Below what any field may reach: an index has 31 bits, and a time ends with the year 9999.
    private const int IndexDigits = 7;
    private const int TimeDigits = 9;
    private const int NumberDigits = 15;

    private readonly int length = text.Length;
    private readonly LogAssembler assembler = new();
    private ReadOnlySpan<byte> rest = text;

    /// <summary>The bytes that were read.</summary>
    public readonly int Position => length - rest.Length;

    public List<Log>? TryReadAll()
    {
        var logs = new List<Log>();
        if (!Skip("[{"u8))
            return null;
        try
        {
            do
            {
                var fields = new LogFields();
                do
                {
                    if (!ReadField(ref fields))
                        return null;
                } while (Skip(","u8));
                logs.Add(assembler.Make(ref fields));
            } while (Skip("},{"u8));
        }
        catch (InvalidReplyException)
        {
            return null;
        }
        return Skip("}]"u8) ? logs : null;
    }

    private bool ReadField(ref LogFields fields)
    {
        Span<byte> bytes = stackalloc byte[Hash.Size];
        if (Skip("\"address\":"u8))
        {
            if (!ReadBytes(bytes[..Address.Size]))
                return false;
            fields.Address = new Address(bytes[..Address.Size]);
        }
        else if (Skip("\"topics\":["u8))
        {
            for (fields.TopicCount = 0; !Skip("]"u8); fields.TopicCount++)
            {
                if ((fields.TopicCount > 0 && !Skip(","u8)) || !ReadBytes(assembler.Topic(fields.TopicCount)))
                    return false;
            }
        }
        else if (!fields.HasData && Skip("\"data\":\"0x"u8))
        {
            // Its digits are checked when they are decoded.
            if (rest.IndexOf((byte)'"') is not (>= 0 and var end))
                return false;
            fields.DataDigits = rest[..end];
            fields.HasData = true;
            rest = rest[(end + 1)..];
        }
        else if (Skip("\"blockHash\":"u8))
        {
            if (!ReadBytes(bytes))
                return false;
            fields.BlockHash = new Hash(bytes);
        }
        else if (Skip("\"transactionHash\":"u8))
        {
            if (!ReadBytes(bytes))
                return false;
            fields.TransactionHash = new Hash(bytes);
        }
        else if (Skip("\"blockNumber\":"u8))
            return (fields.BlockNumber = Quantity(NumberDigits)) >= 0;
        else if (Skip("\"blockTimestamp\":"u8))
            return (fields.BlockTime = Quantity(TimeDigits)) >= 0;
        else if (Skip("\"transactionIndex\":"u8))
            return (fields.TransactionIndex = (int)Quantity(IndexDigits)) >= 0;
        else if (Skip("\"logIndex\":"u8))
            return (fields.Index = (int)Quantity(IndexDigits)) >= 0;
        else
            return Skip("\"removed\":false"u8);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Skip(scoped ReadOnlySpan<byte> literal)
    {
        if (!rest.StartsWith(literal))
            return false;
        rest = rest[literal.Length..];
        return true;
    }

    private bool ReadBytes(scoped Span<byte> bytes)
    {
        var digits = 2 * bytes.Length;
        if (
            !Skip("\"0x"u8)
            || rest.Length <= digits
            || rest[digits] != '"'
            || Convert.FromHexString(rest[..digits], bytes, out _, out _) != OperationStatus.Done
        )
            return false;
        rest = rest[(digits + 1)..];
        return true;
    }

    /// <returns>-1 unless it is a hex string of at most that many digits.</returns>
    private long Quantity(int mostDigits)
    {
        if (!Skip("\"0x"u8))
            return -1;
        var value = 0L;
        var digits = 0;
        for (; digits < rest.Length && char.IsAsciiHexDigit((char)rest[digits]); digits++)
            value = 16 * value + (rest[digits] <= '9' ? rest[digits] - '0' : (rest[digits] | 0x20) - 'a' + 10);
        rest = rest[digits..];
        return digits > 0 && digits <= mostDigits && Skip("\""u8) ? value : -1;
    }
}
