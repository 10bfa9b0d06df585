using Microsoft.EntityFrameworkCore;

namespace Indexer.Migrations;

/// <summary>
/// Maps tables into an EF Core model: by name and not by C# type, so renaming a class changes nothing.
/// </summary>
internal static class TableModel
{
    private static readonly Dictionary<string, Type> ScalarTypes = new()
    {
        ["text"] = typeof(string),
        ["jsonb"] = typeof(string),
        ["numeric"] = typeof(BigInteger),
        ["numeric(78,0)"] = typeof(BigInteger),
        ["bigint"] = typeof(long),
        ["integer"] = typeof(int),
        ["double precision"] = typeof(double),
        ["boolean"] = typeof(bool),
        ["timestamp with time zone"] = typeof(DateTimeOffset),
        ["bytea"] = typeof(byte[]),
    };

    public static void Build(ModelBuilder model, IEnumerable<TableShape> tables)
    {
        foreach (var table in tables)
        {
            var entity = model.Entity(table.Name).ToTable(SqlNames.LocalOf(table.Name), SqlNames.SchemaOf(table.Name));
            foreach (var (order, column) in table.Columns.Index())
            {
                var property = entity
                    .Property(TypeOf(column), column.Name)
                    .HasColumnType(column.SqlType)
                    .HasColumnOrder(order)
                    .IsRequired(!column.IsNullable);
                if (column.Name != Table.ReplacedBlock)
                    property.ValueGeneratedNever();
                if (column.IsHex)
                    property.UseCollation("C");
            }

            if (table.Key.Count == 0)
                entity.HasNoKey();
            else
                entity.HasKey([.. table.Key]).HasName(PrimaryKeys.NameOf(table.Name));
        }
    }

    private static Type TypeOf(ColumnShape column)
    {
        if (column.SqlType.EndsWith("[]", StringComparison.Ordinal))
            return ScalarTypes[column.SqlType[..^2]].MakeArrayType();
        var type = ScalarTypes[column.SqlType];
        return column.IsNullable && type.IsValueType ? typeof(Nullable<>).MakeGenericType(type) : type;
    }
}
