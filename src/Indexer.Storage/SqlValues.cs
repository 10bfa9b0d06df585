namespace Indexer.Storage;

/// <summary>Converts between the types of columns and those that Npgsql knows.</summary>
internal static class SqlValues
{
    public static object ToSql(object? value) =>
        value switch
        {
            null => DBNull.Value,
            Address or Hash => value.ToString()!,
            Enum member => SnakeCase.Of(member),
            Address[] or Hash[] => ((Array)value).Cast<object>().Select(ToSql).Cast<string>().ToArray(),
            _ => value,
        };

    public static object? Read(NpgsqlDataReader reader, int i, Type type) =>
        reader.IsDBNull(i) ? null
        : type == typeof(BigInteger) ? reader.GetFieldValue<BigInteger>(i)
        : type == typeof(Address) ? Address.Parse(reader.GetString(i))
        : type == typeof(Hash) ? Hash.Parse(reader.GetString(i))
        : type == typeof(long) ? reader.GetInt64(i)
        : type == typeof(int) ? reader.GetInt32(i)
        : type == typeof(DateTimeOffset) ? reader.GetFieldValue<DateTimeOffset>(i)
        : type == typeof(BigInteger[]) ? reader.GetFieldValue<BigInteger[]>(i)
        : type == typeof(Address[]) ? Array.ConvertAll(reader.GetFieldValue<string[]>(i), Address.Parse)
        : type == typeof(Hash[]) ? Array.ConvertAll(reader.GetFieldValue<string[]>(i), Hash.Parse)
        : type.IsEnum ? SnakeCase.Parse(type, reader.GetString(i))
        : reader.GetValue(i);
}
