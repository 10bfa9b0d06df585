using System.Globalization;

namespace Indexer.Sync.Scanning;

/// <summary>
/// Some blocks that were scanned, and the calls that they hold. It is stored among a segment's reads, so a rebuild
/// needs no node. Its key has its last block, so a reorg that cuts into it drops it whole.
/// </summary>
internal sealed record ScannedSpan(long From, long To, List<Log> Calls)
{
    // The key's data is the start of the fingerprint and then the first block, which is shorter than a transaction's
    // hash.
    private const int FingerprintLength = 2 + 24;
    private const int KeyLength = FingerprintLength + 16;

    /// <summary>Null for any other read, and for a scan that looked for something else.</summary>
    public static ScannedSpan? Of(StoredRead read, ScanTargets targets)
    {
        var (key, answer) = read;
        if (!key.To.IsZero || key.Data.Length != KeyLength || answer is null)
            return null;
        if (key.Data[..FingerprintLength] != FingerprintOf(targets, key.Block))
            return null;
        var from = long.Parse(key.Data[FingerprintLength..], NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        return new(from, key.Block, answer.Length == 0 ? [] : SegmentCodec.DecodeLogs(answer));
    }

    public StoredRead ToRead(ScanTargets targets) =>
        new(
            new(To, Address.Zero, $"{FingerprintOf(targets, To)}{From:x16}"),
            Calls.Count == 0 ? [] : SegmentCodec.Encode(Calls)
        );

    private static string FingerprintOf(ScanTargets targets, long block) =>
        targets.FingerprintAt(block).ToString()[..FingerprintLength];
}
