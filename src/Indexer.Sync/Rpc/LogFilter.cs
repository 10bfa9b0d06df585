using System.Runtime.InteropServices;
using System.Text.Json;

namespace Indexer.Sync.Rpc;

/// <summary>Which logs are wanted. No addresses means any address, and no topics any event.</summary>
internal sealed record LogFilter(IReadOnlyList<Address> Addresses, IReadOnlyList<Hash> Topics)
{
    public static LogFilter Everything { get; } = new([], []);

    /// <summary>The same logs can be had by address, so a refusal of this filter is not the end.</summary>
    public bool IsOptional { get; init; }

    public bool Matches(Log log) => (Addresses.Count == 0 || Addresses.Contains(log.Address)) && HasTopic(log);

    /// <summary>A log that the filter does not match, if there is any.</summary>
    public Log? FindStranger(List<Log> logs)
    {
        // A reply names far fewer addresses than a filter may, so it is these that are put in a set.
        var strangers = new HashSet<Address>();
        foreach (var log in Addresses.Count == 0 ? [] : logs)
            strangers.Add(log.Address);
        strangers.ExceptWith(Addresses);
        return strangers.Count == 0 && Topics.Count == 0
            ? null
            : logs.Find(log => strangers.Contains(log.Address) || !HasTopic(log));
    }

    public IEnumerable<LogFilter> Split(int size) =>
        Addresses.Chunk(size).Select(chunk => new LogFilter(chunk, Topics));

    public void WriteProperties(Utf8JsonWriter json)
    {
        if (Addresses.Count > 0)
        {
            Span<byte> text = stackalloc byte[4 + 2 * Address.Size];
            "\"0x"u8.CopyTo(text);
            text[^1] = (byte)'"';
            json.WriteStartArray("address");
            foreach (var address in Addresses)
            {
                Convert.TryToHexStringLower(
                    MemoryMarshal.AsBytes(new ReadOnlySpan<Address>(in address)),
                    text[3..],
                    out _
                );
                json.WriteRawValue(text, skipInputValidation: true);
            }
            json.WriteEndArray();
        }
        if (Topics.Count > 0)
        {
            json.WriteStartArray("topics");
            json.WriteStartArray();
            foreach (var topic in Topics)
                json.WriteStringValue(topic.ToString());
            json.WriteEndArray();
            json.WriteEndArray();
        }
    }

    private bool HasTopic(Log log) => Topics.Count == 0 || Topics.Contains(log.Signature);
}
