namespace Indexer.Core.Testing;

/// <param name="Answers">What getters answer at this block, by <see cref="CallOf"/>.</param>
internal sealed record ScriptedBlock(
    long Number,
    IReadOnlyList<Emitted> Events,
    IReadOnlyDictionary<string, object?> Answers
)
{
    private const long FirstTime = 1_700_000_000;
    private const int SecondsApart = 12;

    public DateTimeOffset Time => DateTimeOffset.FromUnixTimeSeconds(FirstTime + SecondsApart * Number);

    public Hash TxHash => Hash.Keccak($"transaction {Number}");

    public static string CallOf(Address contract, Function getter, object[] arguments) =>
        $"{contract} {Hex.Encode(getter.Encode(arguments))}";
}
