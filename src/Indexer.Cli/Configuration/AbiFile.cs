using System.Text.Json;
using Indexer.Declared.Abis;

namespace Indexer.Cli.Configuration;

/// <summary>Reads an ABI as Hardhat, Foundry, solc or a block explorer writes it.</summary>
internal static class AbiFile
{
    /// <summary>The events that may stand in for those of a built-in protocol or a plug-in.</summary>
    public static IReadOnlyList<EventLayout> ReadEvents(string path, JsonPlace setting)
    {
        var entries = EntriesIn(Open(path, setting));
        if (entries.Children.Find(entry => !entry.IsObject) is { } stray)
            throw stray.Problem(
                "an ABI entry is expected here, in { }. Signatures as text are not read: use the compiler's JSON."
            );
        List<EventLayout> events = [.. AbiOf(entries).Events.Where(layout => !layout.IsAnonymous)];
        if (events.Find(layout => !layout.Name.All(IsSolidityLetter)) is { } odd)
            throw entries.Problem($"'{odd.Name}' is not a Solidity name.");
        return events.Count > 0
            ? events
            : throw entries.Problem("this ABI has no events. For a proxy, give the ABI of its implementation.");
    }

    public static ContractAbi Read(string path, JsonPlace setting) => Read(Open(path, setting));

    public static ContractAbi Read(JsonPlace root) => AbiOf(EntriesIn(root));

    /// <summary>One entry, in JSON or as a signature.</summary>
    public static ContractAbi ReadEntry(JsonPlace entry) => Checked(entry, () => !entry.IsObject
                ? ContractAbi.Parse(entry.Literal)
            : Is(entry["type"], "event") ? new([AbiLimits.Require(LayoutOf(entry))], [])
            : Is(entry["type"], "function") && FunctionOf(entry) is { } function ? new([], [function])
            : ContractAbi.Empty);

    private static JsonPlace Open(string path, JsonPlace setting) =>
        JsonFile.Read(path, reason =>
            setting.Problem($"the ABI file {path} {reason}. Its path starts at the configuration's folder.")
        );

    private static ContractAbi AbiOf(JsonPlace entries) =>
        entries.Children.Count <= AbiLimits.Entries
            ? ContractAbi.Join(entries.Children.ConvertAll(ReadEntry))
            : throw entries.Problem(
                $"this ABI has {entries.Children.Count} entries, and the limit is {AbiLimits.Entries}."
            );

    private static JsonPlace EntriesIn(JsonPlace root) =>
        FindEntries(root)
        ?? throw root.Problem(
            "this holds no ABI. Give a JSON list of entries, a Hardhat or Foundry artifact, or an explorer's answer."
        );

    private static JsonPlace? FindEntries(JsonPlace place) =>
        place switch
        {
            { IsList: true, Children: [var first, ..] } when first["abi"] is not null => FindEntries(first),
            { IsList: true } => place,
            { IsObject: true } when (place["abi"] ?? place["result"] ?? place["output"]) is { } inner => FindEntries(
                inner
            ),
            // Explorers put the ABI's JSON in a string.
            { Kind: JsonTokenType.String } when place.Literal.TrimStart().StartsWith('[') => JsonFile.Parse(
                place.File,
                place.Literal,
                place.Line
            ),
            _ => null,
        };

    private static EventLayout LayoutOf(JsonPlace entry)
    {
        var fields = ItemsOf(entry, "inputs")
            .Select(input => new EventField(NameOf(input), TypeOf(input), Flag(input["indexed"])));
        return new(Word(entry, "name"), [.. fields]) { IsAnonymous = Flag(entry["anonymous"]) };
    }

    // Only a check can need a function, so one that cannot be read is left out, and refuses no file.
    private static AbiFunction? FunctionOf(JsonPlace entry)
    {
        try
        {
            return new(
                Word(entry, "name"),
                ItemsOf(entry, "inputs").ConvertAll(TypeOf),
                ItemsOf(entry, "outputs").ConvertAll(TypeOf)
            );
        }
        catch (ConfigurationException)
        {
            return null;
        }
    }

    private static AbiType TypeOf(JsonPlace input)
    {
        var name = Word(input, "type").ToLowerInvariant();
        var components = name.StartsWith("tuple", StringComparison.Ordinal) ? ItemsOf(input, "components") : null;
        var tuple = components is null
            ? null
            : AbiType.Tuple(components.Select(TypeOf)) with
            {
                Names = components.ConvertAll(NameOf),
            };
        return Checked(input, () => AbiLimits.TypeOf(name, tuple));
    }

    private static T Checked<T>(JsonPlace place, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (FormatException mistake)
        {
            throw place.Problem(mistake.Message);
        }
    }

    private static List<JsonPlace> ItemsOf(JsonPlace parent, string key) =>
        parent[key] switch
        {
            { IsList: true } list => list.Children,
            { IsObject: true } single => [single],
            _ => throw parent.Problem($"\"{key}\" is missing, or is not a list."),
        };

    private static string NameOf(JsonPlace parameter) => parameter["name"]?.Literal.Trim() ?? "";

    private static string Word(JsonPlace parent, string key) =>
        parent[key]?.Literal.Trim() is { Length: > 0 } word ? word : throw parent.Problem($"\"{key}\" is missing.");

    private static bool IsSolidityLetter(char letter) => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '$';

    private static bool Is(JsonPlace? place, string word) => place is not null && Spelling.Same(place.Literal, word);

    private static bool Flag(JsonPlace? place) => place is not null && Values.Flag.Read(place);
}
