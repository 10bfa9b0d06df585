using System.Text.Json.Nodes;

namespace Indexer.Cli.Configuration;

/// <summary>
/// A kind of value in the configuration: how it is read, and its JSON Schema. Keeping them together keeps them equal.
/// </summary>
internal sealed record Shape<T>(Func<JsonPlace, T> Read, Func<JsonObject> Schema)
{
    public Shape<TResult> Select<TResult>(Func<T, JsonPlace, TResult> convert) =>
        new(place => convert(Read(place), place), Schema);

    /// <summary>A list, for which one value alone may stand.</summary>
    public Shape<IReadOnlyList<T>> List(bool mayBeEmpty = false) =>
        new(
            place =>
                !place.IsList ? [Read(place)]
                : place.Children.Count > 0 || mayBeEmpty ? [.. place.Children.Select(Read)]
                : throw place.Problem("this list is empty, and needs at least one entry."),
            () =>
                new()
                {
                    ["anyOf"] = new JsonArray(
                        new JsonObject
                        {
                            ["type"] = "array",
                            ["items"] = Schema(),
                            ["minItems"] = mayBeEmpty ? 0 : 1,
                        },
                        Schema()
                    ),
                }
        );

    /// <summary>An object whose keys the user chooses.</summary>
    public Shape<IReadOnlyDictionary<string, T>> Map() =>
        new(
            place => Section.Distinct(place).ToDictionary(member => member.Name, Read),
            () => new() { ["type"] = "object", ["additionalProperties"] = Schema() }
        );

    /// <summary>The values of such an object, in order. Each finds its key in its place.</summary>
    public Shape<IReadOnlyList<T>> Members() => new(place => [.. Section.Distinct(place).Select(Read)], Map().Schema);

    public Shape<Lazy<T>> Deferred() => new(place => JsonPlace.Defer(() => Read(place)), Schema);

    public Key<T> Named(string name, string description, bool required = false) =>
        new(name, description, required, this);
}

internal abstract record Key(string Name, string Description, bool Required)
{
    public abstract JsonObject Schema();
}

internal sealed record Key<T>(string Name, string Description, bool Required, Shape<T> Shape)
    : Key(Name, Description, Required)
{
    public override JsonObject Schema()
    {
        var schema = Shape.Schema();
        schema.Insert(0, "description", Description);
        return schema;
    }
}
