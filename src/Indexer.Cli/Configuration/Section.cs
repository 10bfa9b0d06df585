using System.Text.Json.Nodes;

namespace Indexer.Cli.Configuration;

/// <summary>An object of the configuration whose keys are all known, and none repeated or missing.</summary>
internal sealed class Section
{
    private readonly Dictionary<string, JsonPlace> members;

    private Section(JsonPlace place, Key[] keys, Key? shortForm)
    {
        Place = place;
        members =
            shortForm is not null && !place.IsObject
                ? new() { [shortForm.Name] = place }
                : Distinct(place)
                    .ToDictionary(member => member.Choose("a key here", member.Name, keys, key => key.Name).Name);
        if (keys.FirstOrDefault(key => key.Required && !members.ContainsKey(key.Name)) is { } missing)
            throw place.Problem($"\"{missing.Name}\" is missing. {missing.Description}");
    }

    public JsonPlace Place { get; }

    /// <param name="shortForm">A key whose value alone may stand for the whole object.</param>
    public static Shape<T> Of<T>(Key[] keys, Func<Section, T> read, Key? shortForm = null) =>
        new(
            place => read(new(place, keys, shortForm)),
            () =>
                shortForm is null
                    ? SchemaOf(keys)
                    : new() { ["anyOf"] = new JsonArray(shortForm.Schema(), SchemaOf(keys)) }
        );

    public static IEnumerable<JsonPlace> Distinct(JsonPlace place)
    {
        Dictionary<string, JsonPlace> seen = [];
        foreach (var member in place.Members)
        {
            var name = Spelling.Essence(member.Name);
            if (!seen.TryAdd(name, member))
                throw member.Problem($"'{member.Name}' is also set on line {seen[name].Line}. Keep one of them.");
        }
        return place.Members;
    }

    /// <summary>The value of a required key.</summary>
    public T Get<T>(Key<T> key) => key.Shape.Read(members[key.Name]);

    public T Get<T>(Key<T> key, T otherwise) =>
        members.TryGetValue(key.Name, out var value) ? key.Shape.Read(value) : otherwise;

    /// <summary>Null if the key is not set.</summary>
    public T? Find<T>(Key<T> key)
        where T : class => members.TryGetValue(key.Name, out var value) ? key.Shape.Read(value) : null;

    public bool Has(Key key) => members.ContainsKey(key.Name);

    private static JsonObject SchemaOf(Key[] keys) =>
        new()
        {
            ["type"] = "object",
            ["properties"] = new JsonObject(keys.Select(key => KeyValuePair.Create(key.Name, (JsonNode?)key.Schema()))),
            ["required"] = new JsonArray([.. keys.Where(key => key.Required).Select(key => (JsonNode)key.Name)]),
            ["additionalProperties"] = false,
        };
}
