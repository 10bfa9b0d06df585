namespace Indexer.Declared.Events;

/// <summary>How a value of each Solidity type is stored.</summary>
internal static class ColumnValues
{
    /// <summary>Bytes are hex text, a list of simple values is an array, and any other list or tuple is JSON.</summary>
    public static Type TypeOf(AbiType type) =>
        type switch
        {
            _ when IsSimpleList(type) => TypeOf(type.Parts[0]).MakeArrayType(),
            { Kind: AbiKind.Array or AbiKind.Tuple } => typeof(JsonText),
            _ when type.ValueType == typeof(byte[]) || type.ValueType == typeof(ChainText) => typeof(string),
            _ => type.ValueType,
        };

    /// <param name="decoded">A value of the type's <see cref="AbiType.ValueType"/>.</param>
    public static object Of(AbiType type, object decoded) =>
        decoded switch
        {
            byte[] bytes => Hex.Encode(bytes),
            ChainText text => text.ToString(),
            object[] items when IsSimpleList(type) => ListOf(type, items),
            object[] => AbiJson.Of(type, decoded),
            _ => decoded,
        };

    /// <summary>A column's type, for a message.</summary>
    public static string Describe(Type type) =>
        type == typeof(BigInteger) ? "an integer"
        : type == typeof(Address) ? "an address"
        : type == typeof(Hash) ? "a bytes32"
        : type == typeof(bool) ? "true or false"
        : type == typeof(string) ? "text"
        : type == typeof(DateTimeOffset) ? "a time"
        : type.IsArray ? $"a list, each item {Describe(type.GetElementType()!)}"
        : "a tuple or nested list";

    private static bool IsSimpleList(AbiType type) => type is { Kind: AbiKind.Array, Parts: [{ Parts: [] }] };

    private static Array ListOf(AbiType type, object[] items)
    {
        var list = Array.CreateInstance(TypeOf(type.Parts[0]), items.Length);
        for (var i = 0; i < items.Length; i++)
            list.SetValue(Of(type.Parts[0], items[i]), i);
        return list;
    }
}
