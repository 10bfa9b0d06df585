using System.Reflection;

namespace Indexer.Core;

/// <summary>Reads the parts of a table's schema from the type of its rows.</summary>
internal static class RecordSchema
{
    private static readonly Type[] EngineTypes =
    [
        typeof(Row),
        typeof(StateRow),
        typeof(SharedRow),
        typeof(TimedRow),
        typeof(CreatedRow),
        typeof(HistoryRow),
    ];

    public static TableKind KindOf(Type row) =>
        row.IsAssignableTo(typeof(StateRow)) ? TableKind.State
        : row.IsAssignableTo(typeof(HistoryRow)) ? TableKind.History
        : row.IsAssignableTo(typeof(ViewRow)) ? TableKind.View
        : TableKind.Operational;

    public static ParameterInfo[] ParametersOf(Type record) =>
        record.GetConstructors() is [var only]
            ? only.GetParameters()
            : throw new ConfigurationException($"{record.Name} must have just one public constructor.");

    /// <summary>The record's own properties, and then those of the records that it derives from.</summary>
    public static List<Column> OwnColumnsOf(Type record)
    {
        var parameters = ParametersOf(record);
        return
        [
            .. ColumnProperties(record)
                .Where(property => !EngineTypes.Contains(property.DeclaringType))
                .OrderBy(property => property.DeclaringType == record ? 0 : 1)
                .Select(property => new Column(property, Array.Find(parameters, given => given.Name == property.Name))),
        ];
    }

    /// <summary>The chain comes first and the deployment last: what a table is about shows at its left.</summary>
    public static List<Column> WithEngineColumns(Type row, IReadOnlyList<Column> own)
    {
        List<Column> columns = [.. DeclaredBy(typeof(HistoryRow)), .. own];
        columns.AddRange(
            new[] { typeof(CreatedRow), typeof(TimedRow), typeof(StateRow), typeof(Row) }.SelectMany(DeclaredBy)
        );
        return [.. columns.OrderBy(column => column.Name == "chain_id" ? 0 : 1)];

        IEnumerable<Column> DeclaredBy(Type engineType) =>
            ColumnProperties(row)
                .Where(property => property.DeclaringType == engineType)
                .Select(property => new Column(property, parameter: null));
    }

    private static IEnumerable<PropertyInfo> ColumnProperties(Type record) =>
        record
            .GetProperties()
            .Where(property => property.CanWrite || property.IsDefined(typeof(ComputedAttribute)))
            .OrderBy(property => property.MetadataToken);
}
