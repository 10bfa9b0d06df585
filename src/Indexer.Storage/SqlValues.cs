namespace Indexer.Storage;

/// <summary>Converts between the types of columns and those that Npgsql knows.</summary>
public static class SqlValues
{
    public static object ToSql(object? value) =>
        value switch
        {
            null => DBNull.Value,
            Address or Hash or JsonText => value.ToString()!,
            Enum member => SnakeCase.Of(member),
            Array items when IsText(items.GetType().GetElementType()!) => items
                .Cast<object>()
                .Select(item => (string)ToSql(item))
                .ToArray(),
            _ => value,
        };

    public static object? Read(NpgsqlDataReader reader, int i, Type type) =>
        reader.IsDBNull(i) ? null
        : type == typeof(BigInteger) ? reader.GetFieldValue<BigInteger>(i)
        : type == typeof(long) ? reader.GetInt64(i)
        : type == typeof(int) ? reader.GetInt32(i)
        : IsText(type) ? Parse(reader.GetString(i), type)
        : type == typeof(DateTimeOffset) ? reader.GetFieldValue<DateTimeOffset>(i)
        : type == typeof(BigInteger[]) ? reader.GetFieldValue<BigInteger[]>(i)
        : type == typeof(DateTimeOffset[]) ? reader.GetFieldValue<DateTimeOffset[]>(i)
        : type.IsArray && IsText(type.GetElementType()!) ? ParseAll(reader.GetFieldValue<string[]>(i), type)
        : reader.GetValue(i);

    /// <summary>True for the types of ours that Npgsql knows only by their text.</summary>
    public static bool IsText(Type type) =>
        type == typeof(Address) || type == typeof(Hash) || type == typeof(JsonText) || type.IsEnum;

    private static object Parse(string text, Type type) =>
        type == typeof(Address) ? Address.Parse(text)
        : type == typeof(Hash) ? Hash.Parse(text)
        : type == typeof(JsonText) ? new JsonText(text)
        : SnakeCase.Parse(type, text);

    private static Array ParseAll(string[] texts, Type arrayType)
    {
        var items = Array.CreateInstanceFromArrayType(arrayType, texts.Length);
        for (var i = 0; i < texts.Length; i++)
            items.SetValue(Parse(texts[i], arrayType.GetElementType()!), i);
        return items;
    }
}
