using HotChocolate.Language;

namespace Indexer.Api.Connections;

/// <summary>The conditions that a filter can put on one value.</summary>
internal static class Comparisons
{
    private static readonly (string Name, string Sql, string Words)[] Ranges =
    [
        ("gt", ">", "above"),
        ("gte", ">=", "at least"),
        ("lt", "<", "below"),
        ("lte", "<=", "at most"),
    ];

    public static string Define(ApiSchema schema, Scalar scalar) =>
        schema.Input(
            $"{scalar.Name}Comparison",
            $"Conditions on a value of type {schema.Use(scalar)}. All that are given must hold.",
            () => Fields(scalar)
        );

    /// <summary>Null for a comparison that has no value, and is ignored.</summary>
    public static string? Sql(Statement sql, Scalar scalar, Func<string> column, string comparison, IValueNode operand)
    {
        if (operand is not NullValueNode)
            return Sql(sql, scalar, column(), comparison, operand);
        return comparison switch
        {
            _ when operand.IsLeftOut() => null,
            "eq" => $"{column()} is null",
            "neq" => $"{column()} is not null",
            _ => null,
        };
    }

    private static string Sql(Statement sql, Scalar scalar, string column, string comparison, IValueNode operand)
    {
        string Value() => sql.Bind(scalar.Element ?? scalar, operand.Text(scalar.Element ?? scalar));
        string Values() =>
            operand.Items().Count <= Limits.ListSize
                ? sql.BindAll(scalar, operand.Items().Select(item => item.Text(scalar)))
                : throw Refusal.Limit(
                    $"`{comparison}` passes the list size limit of {Limits.ListSize} values. Send several requests."
                );
        return comparison switch
        {
            "isNull" => operand.Value is true ? $"{column} is null" : $"{column} is not null",
            "eq" => $"{column} = {Value()}",
            "neq" => $"{column} is distinct from {Value()}",
            "in" => $"{column} = any({Values()})",
            "notIn" => $"({column} = any({Values()})) is not true",
            "contains" => scalar.Element is null ? $"strpos({column}, {Value()}) > 0" : $"{Value()} = any({column})",
            "containsInsensitive" => $"strpos(lower({column}), lower({Value()})) > 0",
            "startsWith" => $"starts_with({column}, {Value()})",
            _ => $"{column} {Ranges.Single(range => range.Name == comparison).Sql} {Value()}",
        };
    }

    private static IEnumerable<Input> Fields(Scalar scalar)
    {
        yield return new("isNull", "Boolean", "True for no value, and false for any.");
        if ((scalar.Element ?? scalar) == Scalar.Json)
            yield break;
        if (scalar.Element is { } element)
        {
            yield return new("contains", element.Name, "The list holds this.");
            yield break;
        }

        yield return new("eq", scalar.Name, "It equals this.");
        yield return new("neq", scalar.Name, "It differs from this.");
        yield return new("in", $"[{scalar.Name}!]", "It is one of these.");
        yield return new("notIn", $"[{scalar.Name}!]", "It is none of these.");
        if (scalar.Words is not null || scalar == Scalar.Boolean)
            yield break;
        foreach (var range in Ranges)
            yield return new(range.Name, scalar.Name, $"It is {range.Words} this.");
        if (scalar != Scalar.String)
            yield break;
        yield return new("contains", scalar.Name, "It holds this text, letter for letter.");
        yield return new("containsInsensitive", scalar.Name, "It holds this text, in any letter case.");
        yield return new("startsWith", scalar.Name, "It starts with this text.");
    }
}
