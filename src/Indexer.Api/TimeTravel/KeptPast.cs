using System.Collections.Concurrent;

namespace Indexer.Api.TimeTravel;

/// <summary>Knows which of a catalog's tables and computed columns can answer for an earlier moment.</summary>
internal sealed class KeptPast(Catalog catalog)
{
    private readonly ConcurrentDictionary<Table, Table?> ofTable = new();
    private readonly ConcurrentDictionary<Column, Table?> ofColumn = new();

    public Catalog Catalog => catalog;

    public bool Has(Table table) => ForgottenBy(table) is null;

    /// <summary>Refuses what needs a table whose past is not kept.</summary>
    /// <param name="what">Names it for the client.</param>
    public void Require(Table table, string what) => Refuse(what, ForgottenBy(table));

    public void Require(Column computed, string what) => Refuse(what, ForgottenBy(computed));

    public void Require(SqlText sql, string what) => Refuse(what, ForgottenBy(sql));

    private static void Refuse(string what, Table? forgotten)
    {
        if (forgotten is not null)
            throw Refusal.NoPast(
                $"{what} cannot answer under asOf, because the past of {forgotten.Name} is not kept. "
                    + "Ask for it outside asOf."
            );
    }

    private static HashSet<string> WordsOf(SqlText sql)
    {
        var text = sql.Render(_ => " ");
        var separators = text.Where(letter => !char.IsAsciiLetterOrDigit(letter) && letter != '_').Distinct();
        return [.. text.Split([.. separators])];
    }

    private Table? ForgottenBy(Table table) =>
        table.Kind switch
        {
            TableKind.History => null,
            TableKind.View => ofTable.GetOrAdd(table, view => ForgottenBy(new SqlScript(view.ViewSql).Fill())),
            _ => table.Past == Past.Forgotten ? table : null,
        };

    private Table? ForgottenBy(Column column) =>
        ofColumn.GetOrAdd(column, computed => ForgottenBy(new SqlScript(computed.ComputedSql!).Fill(), computed));

    /// <param name="owner">The column that the SQL computes, if it does.</param>
    private Table? ForgottenBy(SqlText sql, Column? owner = null)
    {
        List<Table> tables =
        [
            .. sql.Tables.Where(table => table.Name != Catalog.Chains).Select(table => catalog[table.Name]),
        ];
        if (tables.Count == 0)
            return null;

        // A computed column of those tables counts wherever its name occurs, which errs on the side of refusing.
        var words = WordsOf(sql);
        var computed = tables
            .SelectMany(table => table.Columns)
            .Where(column => column.ComputedSql is not null && column != owner && words.Contains(column.Name));
        return tables
            .Select(ForgottenBy)
            .Concat(computed.Select(ForgottenBy))
            .FirstOrDefault(table => table is not null);
    }
}
