namespace Indexer.Core.Graph;

/// <summary>Writes subqueries on the row at the other end of a link.</summary>
internal static class Subqueries
{
    private const string Alias = "_other";

    /// <param name="value">SQL on the related row, whose columns must be its table's own.</param>
    public static SqlText Select(SqlText value, Entity other, Link link)
    {
        var table = SqlText.Of(new SqlTable(other.Table!.Name));
        SqlText query = $"select {value} from {table} {SqlText.Raw(Alias)} where {link.Condition}";
        return SqlText.Of(query.Parts.Select(Named));
    }

    private static SqlPart Named(SqlPart part) =>
        part is SqlColumn { Row: RowRole.Related } column
            ? new SqlWords($"{Alias}.{SqlNames.Identifier(column.Leaf.Column)}")
            : part;
}
