using Nethereum.ABI;

namespace Indexer.Core;

/// <summary>Hands our value types to Nethereum's encoder.</summary>
internal static class AbiWriter
{
    public static byte[] Tuple(IEnumerable<object> values) =>
        new ABIEncode().GetABIEncoded([.. values.Select(value => new ABIValue(NameOf(value), Plain(value)))]);

    // A string is encoded as bytes are, and ours need not be valid UTF-8.
    private static string NameOf(object value) =>
        AbiType.Of(value.GetType()).ToString().Replace("string", "bytes", StringComparison.Ordinal);

    private static object Plain(object value) =>
        value switch
        {
            Address address => address.ToString(),
            Hash hash => hash.ToArray(),
            ChainText text => text.Bytes.ToArray(),
            Array array and not byte[] => array.Cast<object>().Select(Plain).ToList(),
            _ => value,
        };
}
