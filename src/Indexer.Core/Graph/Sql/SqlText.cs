using System.Globalization;
using System.Runtime.CompilerServices;

namespace Indexer.Core.Graph;

/// <summary>
/// SQL that knows which tables, columns and values it holds, so that the API can run it for any row and any moment.
/// Write it as an interpolated string: a hole takes other SQL, or a value, which never becomes SQL.
/// </summary>
[InterpolatedStringHandler]
public sealed class SqlText
{
    private readonly List<SqlPart> parts;

    /// <summary>For the compiler.</summary>
    public SqlText(int literalLength, int formattedCount) => parts = new(2 * formattedCount + Math.Sign(literalLength));

    private SqlText(IEnumerable<SqlPart> parts) => this.parts = [.. parts];

    public static SqlText Empty => Of();

    public IReadOnlyList<SqlPart> Parts => parts;

    public IEnumerable<SqlTable> Tables => parts.OfType<SqlTable>();

    public static SqlText Of(params IEnumerable<SqlPart> parts) => new(parts);

    /// <summary>Trusted text as SQL. Never pass it what a client or a chain wrote.</summary>
    public static SqlText Raw(string sql) => Of(new SqlWords(sql));

    /// <summary>The rows of a declared table.</summary>
    public static SqlText Table<TRow>() => Of(new SqlTable(Core.Table.Of<TRow>().Name));

    /// <summary>Its stored rows, those that its condition hides included, without computed columns.</summary>
    public static SqlText StoredTable<TRow>() => Of(new SqlTable(Core.Table.Of<TRow>().StoredName));

    public static SqlText Join(string separator, IEnumerable<SqlText> items) =>
        Of(items.SelectMany((item, index) => index == 0 ? item.parts : item.parts.Prepend(new SqlWords(separator))));

    /// <summary>The columns that it reads of one of its rows.</summary>
    public IEnumerable<Leaf> ColumnsOf(RowRole row) =>
        parts.OfType<SqlColumn>().Where(column => column.Row == row).Select(column => column.Leaf).Distinct();

    /// <summary>The statement's text.</summary>
    /// <param name="write">Writes a table, a column or a value.</param>
    public string Render(Func<SqlPart, string> write) =>
        string.Concat(parts.Select(part => part is SqlWords words ? words.Text : write(part)));

    /// <summary>For the compiler, as are the overloads of <see cref="AppendFormatted(SqlText)"/>.</summary>
    public void AppendLiteral(string sql) => parts.Add(new SqlWords(sql));

    public void AppendFormatted(SqlText sql) => parts.AddRange(sql.parts);

    public void AppendFormatted(long number) => AppendLiteral(number.ToString(CultureInfo.InvariantCulture));

    public void AppendFormatted(BigInteger? number) => AppendValue(Scalar.BigInt, number);

    public void AppendFormatted(Address? address) => AppendValue(Scalar.Address, address);

    public void AppendFormatted(DateTimeOffset? time) => AppendValue(Scalar.DateTime, time);

    public void AppendFormatted(string? text) => AppendValue(Scalar.String, text);

    private void AppendValue(Scalar scalar, object? value) =>
        parts.Add(new SqlValue(scalar, value is null ? null : Scalar.Text(value)));
}
