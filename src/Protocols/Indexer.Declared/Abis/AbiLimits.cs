namespace Indexer.Declared.Abis;

/// <summary>
/// Bounds that no real ABI comes near. Past them, a table or a decoder could not be made, or not quickly.
/// </summary>
public static class AbiLimits
{
    public const int Entries = 10_000;

    /// <summary>Of an event or a tuple. A row of so many columns still fits one of PostgreSQL's pages.</summary>
    public const int Fields = 256;

    /// <summary>The levels of lists and tuples within each other.</summary>
    public const int Depth = 32;

    private const int NameLength = 1000;
    private const int Topics = 4;
    private const long Words = 1 << 20;

    /// <summary>Parses a type's name, as <see cref="AbiType.Parse"/> does.</summary>
    /// <exception cref="FormatException">Solidity has no such type, or it passes a limit.</exception>
    public static AbiType TypeOf(string name, AbiType? tuple)
    {
        RequireDepth(name.AsSpan().Count('[') + (tuple is null ? 0 : DepthOf(tuple)));
        if (tuple is { Parts.Count: 0 or > Fields })
            throw new FormatException($"a tuple has from 1 to {Fields} components, and this has {tuple.Parts.Count}.");
        var type = AbiType.Parse(name, tuple);
        RequireSize(type);
        return type;
    }

    /// <exception cref="FormatException">No log could hold the event, or it passes a limit.</exception>
    public static EventLayout Require(EventLayout layout)
    {
        if (layout.Fields.Select(field => field.Name).Append(layout.Name).Any(name => name.Length > NameLength))
            throw new FormatException($"a name in this event is longer than the limit of {NameLength} characters.");
        if (layout.Fields.Count > Fields)
            throw new FormatException(
                $"{layout.Name} has {layout.Fields.Count} parameters, and the limit is {Fields}."
            );
        if (layout.TopicCount > Topics)
        {
            var most = layout.IsAnonymous ? "four" : "three";
            throw new FormatException($"{layout.Name} has more than {most} indexed fields, which no log can hold.");
        }
        RequireSize(AbiType.Tuple(layout.Fields.Select(field => field.Type)));
        return layout;
    }

    /// <exception cref="FormatException">It passes the limit.</exception>
    public static void RequireDepth(int depth)
    {
        if (depth > Depth)
            throw new FormatException($"lists and tuples are nested deeper here than the limit of {Depth} levels.");
    }

    private static int DepthOf(AbiType type) => type.Parts.Count == 0 ? 0 : 1 + type.Parts.Max(DepthOf);

    private static void RequireSize(AbiType type)
    {
        if (LeastWords(type) > Words)
            throw new FormatException($"its fixed lists pass the limit of {Words} values, which no log can hold.");
    }

    // A list of no fixed length counts as one item. The count stops growing past the limit, so it cannot overflow.
    private static long LeastWords(AbiType type) =>
        type.Kind switch
        {
            AbiKind.Array => Math.Min(Words + 1, Math.Max(1, type.Size) * LeastWords(type.Parts[0])),
            AbiKind.Tuple => Math.Min(Words + 1, type.Parts.Sum(LeastWords)),
            _ => 1,
        };
}
