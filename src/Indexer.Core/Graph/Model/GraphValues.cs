using System.Collections;
using System.Globalization;

namespace Indexer.Core.Graph;

/// <summary>
/// Converts between a protocol's C# values and the API's, which holds addresses, hashes, big numbers, times and enums
/// as the text that the client gets.
/// </summary>
internal static class GraphValues
{
    public static object? ToApi(object? value) =>
        value switch
        {
            null or string or long or int or double or bool => value,
            IEnumerable items => items.Cast<object>().Select(ToApi).ToArray(),
            _ => Scalar.Text(value),
        };

    public static object? FromApi(object? value, Type declared)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        return value switch
        {
            null => null,
            _ when type.IsInstanceOfType(value) => value,
            Array items => ListOf(items, type.GetElementType()!),
            _ => Parse(Scalar.Text(value), type),
        };
    }

    private static Array ListOf(Array items, Type element)
    {
        var list = Array.CreateInstance(element, items.Length);
        for (var i = 0; i < items.Length; i++)
            list.SetValue(FromApi(items.GetValue(i), element), i);
        return list;
    }

    private static object Parse(string text, Type type) =>
        type == typeof(Address) ? Address.Parse(text)
        : type == typeof(Hash) ? Hash.Parse(text)
        : type == typeof(BigInteger) ? BigInteger.Parse(text, CultureInfo.InvariantCulture)
        : type == typeof(DateTimeOffset) ? DateTimeOffset.Parse(text, CultureInfo.InvariantCulture)
        : type == typeof(byte[]) ? Convert.FromHexString(text.AsSpan("0x".Length))
        : type.IsEnum ? SnakeCase.Parse(type, text)
        : Convert.ChangeType(text, type, CultureInfo.InvariantCulture);
}
