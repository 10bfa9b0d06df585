using System.Globalization;
using System.Text.RegularExpressions;

namespace Indexer.Explorer.Data;

/// <summary>Reads the parts of a route. Each gives null for what cannot be one.</summary>
internal static partial class Segments
{
    public static string? Address(this Visit visit) =>
        visit.Segment("address").ToLowerInvariant() is var text && AddressShape().IsMatch(text) ? text : null;

    public static long? Chain(this Visit visit) =>
        long.TryParse(visit.Segment("chain"), NumberStyles.None, null, out var id) ? id : null;

    public static string? Uint256(this Visit visit, string name) =>
        BigInteger.TryParse(visit.Segment(name), NumberStyles.None, null, out var number)
        && number.GetBitLength() <= 256
            ? number.ToString()
            : null;

    /// <summary>Asks for what the route's chain and address name, as <c>$chain</c> and <c>$address</c>.</summary>
    /// <returns>That field of the answer, which is null if there is no such thing.</returns>
    public static async Task<Json> FindByAddressAsync(this Visit visit, string query, string field)
    {
        if (visit.Chain() is not { } chain || visit.Address() is not { } address)
            return default;
        visit.Variables["chain"] = chain;
        visit.Variables["address"] = address;
        return (await visit.AskAsync(query))[field];
    }

    [GeneratedRegex(@"^0x[0-9a-f]{40}\z")]
    private static partial Regex AddressShape();
}
