using System.Globalization;
using Indexer.Core.Graph;
using static Indexer.Explorer.Pages.Read;

namespace Indexer.Explorer.Tables;

/// <summary>A column of any table: how its values are drawn, and how a visitor's text becomes one.</summary>
/// <param name="Name">Its name in GraphQL.</param>
internal sealed record ListedField(string Name, string SqlName, Scalar Type)
{
    private bool IsId => SqlName == "id" || SqlName.EndsWith("_id", StringComparison.Ordinal);

    public Column ToColumn() =>
        (Type.Element is null ? Type.Name : "List") switch
        {
            "Address" => Col(Name, row => Account(row[Name])),
            "Hash" when SqlName.EndsWith("tx_hash", StringComparison.Ordinal) => Col(Name, row =>
                row[Name].IsNull ? null : Transaction(row[Name])
            ),
            "Hash" => Col(Name, row => Id(row[Name])),
            "BigInt" when IsId => Col(Name, row => Id(row[Name])),
            "BigInt" or "Long" or "Int" => Counted(Name, Name),
            "DateTime" => Col(Name, row => Time(row[Name])),
            "Boolean" => Col(Name, row => row[Name].IsNull ? null : new Badge(row[Name].IsTrue ? "true" : "false")),
            _ => Col(Name, row => Text(row[Name])),
        };

    /// <summary>The value as a variable holds it; null if the text is none of this column's.</summary>
    public object? Parse(string text)
    {
        var invariant = CultureInfo.InvariantCulture;
        return Type.Name switch
        {
            "Long" => long.TryParse(text, invariant, out var number) ? number : null,
            "Int" => int.TryParse(text, invariant, out var number) ? number : null,
            "Float" => double.TryParse(text, invariant, out var real) && double.IsFinite(real) ? real : null,
            "Boolean" => bool.TryParse(text, out var flag) ? flag : null,
            _ => Type.Normalize(text),
        };
    }

    /// <summary>The member of its enum that a text names, in any letter case; null if there is none.</summary>
    public string? Member(string text) =>
        Type
            .Words?.Select(GraphNames.Member)
            .FirstOrDefault(name => name.Equals(text, StringComparison.OrdinalIgnoreCase));

    public bool Allows(string comparison) =>
        comparison switch
        {
            "eq" or "neq" => true,
            "gte" or "lte" => Type.Words is null && Type != Scalar.Boolean,
            "containsInsensitive" => Type == Scalar.String,
            _ => false,
        };
}
