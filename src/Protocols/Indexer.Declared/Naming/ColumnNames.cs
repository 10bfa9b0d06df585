namespace Indexer.Declared.Naming;

/// <summary>Names an event's columns. They follow from that event's parameters alone.</summary>
internal static class ColumnNames
{
    public const string Emitter = "emitter";

    /// <summary>The columns that PostgreSQL gives every table.</summary>
    public static IReadOnlyList<string> OfPostgres { get; } = ["tableoid", "xmin", "cmin", "xmax", "cmax", "ctid"];

    private static IReadOnlyList<string> OfHistory { get; } =
    [.. Table.History("any.table", "", []).Columns.Select(column => column.Name), Emitter];

    /// <summary>
    /// A parameter's name in snake case. One that has none is <c>arg</c> and its position; one whose name is taken gets
    /// its position after it. Positions count from 0.
    /// </summary>
    public static IReadOnlyList<string> Of(EventLayout layout)
    {
        HashSet<string> taken = [.. OfPostgres, .. OfHistory];
        var wanted = layout.Fields.Select(field => PlainNames.Of(field.Name)).ToList();

        // A parameter that can have its own name keeps it, whatever the others are then called.
        var own = wanted.ConvertAll(name => IsUsable(name) && taken.Add(name) ? name : null);
        return [.. own.Select((name, position) => name ?? Substitute(wanted[position], position, taken))];
    }

    private static bool IsUsable(string name) => name is [>= 'a', ..] && name.Length <= SqlNames.Longest;

    private static string Substitute(string wanted, int position, HashSet<string> taken)
    {
        var name = wanted is [>= 'a', ..] ? $"{wanted}_{position}" : $"arg{position}";
        while (!taken.Add(SqlNames.Fit(name)))
            name += $"_{position}";
        return SqlNames.Fit(name);
    }
}
