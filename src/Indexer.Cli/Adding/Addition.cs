using System.Text.Json.Nodes;

namespace Indexer.Cli.Adding;

/// <summary>One contract, as <c>indexer add</c> writes it into a configuration.</summary>
/// <param name="Declaration">Its entry under the protocol's <c>contracts</c>; null if that is there already.</param>
/// <param name="Rpc">For a chain that is not configured yet.</param>
internal sealed record Addition(
    string Protocol,
    string Contract,
    JsonObject? Declaration,
    long ChainId,
    string Rpc,
    string Address,
    long StartBlock
)
{
    private JsonObject Placement => new() { ["address"] = Address, ["startBlock"] = StartBlock };

    private JsonObject Deployment =>
        new()
        {
            ["protocol"] = Protocol,
            ["contracts"] = new JsonObject { [Contract] = Placement },
        };

    private JsonObject Chain =>
        new()
        {
            ["id"] = ChainId,
            ["rpc"] = new JsonArray(Rpc),
            ["deployments"] = new JsonArray(Deployment),
        };

    /// <summary>The entry of <c>chains</c> that has this id.</summary>
    public static JsonPlace? ChainIn(JsonPlace root, long id) =>
        ItemsOf(root["chains"]).Find(chain => chain["id"] is { } place && Values.NumberOf(place.Text) == id);

    /// <summary>The items of a list, for which one value alone may stand.</summary>
    public static List<JsonPlace> ItemsOf(JsonPlace? list) =>
        list is null ? []
        : list.IsList ? list.Children
        : [list];

    public void WriteTo(JsonEditor file)
    {
        if (Declaration is not null)
            AddAt(file, file.Root, ["protocols", Protocol, "contracts", Contract], Declaration);

        var root = file.Root;
        if (ChainIn(root, ChainId) is not { } chain)
            AddToList(file, root, "chains", Chain);
        else if (ItemsOf(chain["deployments"]).Find(IsOfProtocol) is not { } deployment)
            AddToList(file, chain, "deployments", Deployment);
        else if (deployment["contracts"]?[Contract] is not { } placed)
            AddAt(file, deployment, ["contracts", Contract], Placement);
        else
            AddAddress(file, placed);
    }

    private static void AddToList(JsonEditor file, JsonPlace parent, string key, JsonNode item)
    {
        if (parent[key] is { } list)
            file.AddItem(list, item);
        else
            file.AddMember(parent, key, new JsonArray(item));
    }

    // Makes the objects on the way that are missing.
    private static void AddAt(JsonEditor file, JsonPlace parent, string[] path, JsonNode value)
    {
        if (!parent.IsObject)
            throw parent.Problem("an object is expected here, in { }.");
        if (path.Length > 1 && parent[path[0]] is { } child)
            AddAt(file, child, path[1..], value);
        else
            file.AddMember(
                parent,
                path[0],
                path[1..].Reverse().Aggregate(value, (inner, key) => new JsonObject { [key] = inner })
            );
    }

    private bool IsOfProtocol(JsonPlace deployment) =>
        deployment["protocol"] is { } name && Spelling.Same(name.Text, Protocol);

    private void AddAddress(JsonEditor file, JsonPlace placed)
    {
        var addresses = placed["address"] ?? placed;
        if (ItemsOf(addresses).Exists(known => !known.IsObject && Spelling.Same(known.Text, Address)))
            throw addresses.Problem($"{Address} is here already. Nothing was changed.");

        // An edit moves all that follows it, so the later one is made first.
        List<(int Position, Action Make)> edits = [(addresses.Start, () => file.AddItem(addresses, Address))];
        if (placed["startBlock"] is { } start && Values.NumberOf(start.Text) > StartBlock)
            edits.Add((start.Start, () => file.Replace(start, StartBlock)));
        foreach (var edit in edits.OrderByDescending(edit => edit.Position))
            edit.Make();
    }
}
