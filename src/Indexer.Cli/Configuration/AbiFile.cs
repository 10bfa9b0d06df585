using System.Text.Json;

namespace Indexer.Cli;

/// <summary>Finds the events in an ABI file as Hardhat, Foundry, solc or a block explorer writes it.</summary>
internal static class AbiFile
{
    public static IReadOnlyList<EventLayout> Read(string path, JsonPlace setting)
    {
        var root = JsonFile.Read(path, reason =>
            setting.Problem($"the ABI file {path} {reason}. Its path starts at the configuration's folder.")
        );
        var entries = EntriesOf(root)
            ?? throw root.Problem(
                "this holds no ABI. Give a JSON list of entries, a Hardhat or Foundry artifact, or an explorer's answer."
            );
        if (entries.Children.Find(entry => !entry.IsObject) is { } stray)
            throw stray.Problem(
                "an ABI entry is expected here, in { }. Signatures as text are not read: use the compiler's JSON."
            );
        List<EventLayout> events =
        [
            .. entries
                .Children.Where(entry => Is(entry["type"], "event") && !Flag(entry["anonymous"]))
                .Select(LayoutOf),
        ];
        return events.Count > 0
            ? events
            : throw entries.Problem("this ABI has no events. For a proxy, give the ABI of its implementation.");
    }

    private static JsonPlace? EntriesOf(JsonPlace place) =>
        place switch
        {
            { IsList: true, Children: [var first, ..] } when first["abi"] is not null => EntriesOf(first),
            { IsList: true } => place,
            { IsObject: true } => (place["abi"] ?? place["result"] ?? place["output"]) is { } inner
                ? EntriesOf(inner)
                : null,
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
        var layout = new EventLayout(
            Word(entry, "name"),
            [
                .. ItemsOf(entry, "inputs")
                    .Select(input => new EventField(
                        input["name"]?.Literal.Trim() ?? "",
                        TypeOf(input),
                        Flag(input["indexed"])
                    )),
            ]
        );
        if (!layout.Name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '$'))
            throw entry.Problem($"'{layout.Name}' is not a Solidity name.");
        return layout.Fields.Count(field => field.Indexed) <= 3
            ? layout
            : throw entry.Problem($"{layout.Name} has more than three indexed fields, which no log can hold.");
    }

    private static AbiType TypeOf(JsonPlace input)
    {
        try
        {
            return AbiType.Parse(
                Word(input, "type").ToLowerInvariant(),
                input["components"] is null ? null : AbiType.Tuple(ItemsOf(input, "components").Select(TypeOf))
            );
        }
        catch (FormatException unknown)
        {
            throw input.Problem(unknown.Message);
        }
    }

    private static List<JsonPlace> ItemsOf(JsonPlace parent, string key) =>
        parent[key] switch
        {
            { IsList: true } list => list.Children,
            { IsObject: true } single => [single],
            _ => throw parent.Problem($"\"{key}\" is missing, or is not a list."),
        };

    private static string Word(JsonPlace parent, string key) =>
        parent[key]?.Literal.Trim() is { Length: > 0 } word ? word : throw parent.Problem($"\"{key}\" is missing.");

    private static bool Is(JsonPlace? place, string word) =>
        place is not null && JsonPlace.SameName(place.Literal, word);

    private static bool Flag(JsonPlace? place) => place is not null && Values.Flag.Read(place);
}
