using System.Diagnostics.CodeAnalysis;

namespace Indexer.Sync.Reading;

/// <summary>Stops code that asked for an answer that has not arrived. It runs again after the next batch.</summary>
internal sealed class ReadPendingException() : Exception("An answer is still to be fetched.");

/// <summary>A read that is needed and cannot be had.</summary>
internal sealed class ReadFailedException(string message) : IndexerException(message)
{
    /// <summary>Set if the contract itself said no, and not the endpoints: the call, and what came of it.</summary>
    public string? Refusal { get; init; }
}

/// <summary>One question to the chain, and what has come of it.</summary>
internal sealed class Read(ReadKey key)
{
    /// <summary>What a call may cost that a stranger's contract could answer. Beyond it, the answer is "no".</summary>
    public const long MostGas = 5_000_000;

    public const int MostBytes = 128 << 10;

    public ReadKey Key { get; } = key;

    public bool IsTransaction => Key.To.IsZero && Key.Data.Length == 2 + 2 * Hash.Size;

    /// <summary>The contract whose log led to it, and so has code at its block; null when a row is verified.</summary>
    public Address? Emitter { get; set; }

    /// <summary>A rule cannot do without it, so it is asked again with no bound on its gas or size.</summary>
    public bool IsRequired { get; set; }

    public Hash BlockHash { get; set; }

    public Stability Stability { get; set; }

    public bool IsAnswered { get; set; }

    /// <summary>Null for a contract's "no": a halt, or no data.</summary>
    public byte[]? Answer { get; set; }

    /// <summary>No endpoint has the state that it needs.</summary>
    public bool LacksState { get; set; }

    public int Attempts { get; set; }

    public string? Endpoint { get; set; }

    /// <summary>A rule relied on the answer, so a rebuild will need it.</summary>
    public bool IsUsed { get; set; }
}

/// <summary>The reads of one range: those that are answered, and those that wait for the next batch.</summary>
internal sealed class ReadSet
{
    private readonly Dictionary<ReadKey, Read> reads = [];
    private List<Read> pending = [];

    /// <summary>How often a getter that must exist is asked before its confirmed "no" is reported.</summary>
    public int MostAttempts { get; init; } = 3;

    public bool HasPending => pending.Count > 0;

    public bool HasNewAnswers => reads.Values.Any(read => read is { IsUsed: true, Attempts: > 0 });

    public void Load(IEnumerable<StoredRead> stored)
    {
        foreach (var (key, answer) in stored)
            reads[key] = new Read(key)
            {
                IsAnswered = true,
                Answer = answer,
                IsUsed = true,
            };
    }

    /// <summary>Has a new answer stored that was fetched some other way.</summary>
    public void Keep(StoredRead answered)
    {
        Load([answered]);
        reads[answered.Key].Attempts = 1;
    }

    public List<StoredRead> Used() =>
        [.. reads.Values.Where(read => read.IsUsed).Select(read => new StoredRead(read.Key, read.Answer))];

    public List<Read> TakePending()
    {
        var taken = pending;
        pending = [];
        return taken;
    }

    public Read Want(Block block, Address to, string data, Stability stability, Address? emitter)
    {
        var key = new ReadKey(block.Number, to, data);
        if (!reads.TryGetValue(key, out var read))
            pending.Add(reads[key] = read = new Read(key));
        read.BlockHash = block.Hash;
        read.Stability = stability;
        read.Emitter = emitter;
        return read;
    }

    /// <summary>Puts a read that gave no usable answer up again; false once it has had its attempts.</summary>
    public bool Retry(Read read)
    {
        if (read.Attempts >= MostAttempts)
            return false;
        read.IsAnswered = false;
        read.IsRequired = true;
        pending.Add(read);
        return true;
    }

    public static bool TryDecode<T>(Read read, [MaybeNullWhen(false)] out T value)
    {
        value = default;
        return read.Answer is not null && Abi.TryDecode(read.Answer, out value);
    }
}
