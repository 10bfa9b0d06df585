namespace Indexer.Explorer.Data;

/// <summary>What no log tells: the names of chains and of their coins.</summary>
internal static class Chains
{
    private static readonly Dictionary<string, (string Name, string Coin)> Known = new()
    {
        ["1"] = ("Ethereum", "ETH"),
        ["10"] = ("Optimism", "ETH"),
        ["137"] = ("Polygon", "POL"),
        ["1284"] = ("Moonbeam", "GLMR"),
        ["1329"] = ("Sei", "SEI"),
        ["8453"] = ("Base", "ETH"),
        ["42161"] = ("Arbitrum", "ETH"),
    };

    public static string Name(Json id) =>
        Known.TryGetValue(id.Text, out var chain) ? chain.Name : $"Chain {Format.Short(id.Text)}";

    public static Unit Coin(Json id) =>
        new(Known.TryGetValue(id.Text, out var chain) ? chain.Coin : $"coins of chain {id.Text}", 18);
}
