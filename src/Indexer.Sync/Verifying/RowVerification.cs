using System.Collections;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Indexer.Sync.Verifying;

/// <summary>One run of a protocol's check on one row.</summary>
internal sealed class RowVerification(
    Table table,
    Row row,
    Deployment deployment,
    Block block,
    ReadSet reads,
    Func<StateRow, StateRow?> find
) : ContractReader, IVerification
{
    private const int LongestText = 200;
    private const int MostItems = 20;

    public List<Difference> Differences { get; } = [];

    public bool HasCompared { get; private set; }

    public override IDeployment Deployment => deployment;

    protected override ReadSet Reads => reads;

    protected override Block Block => block;

    public T? Find<T>(T key)
        where T : StateRow
    {
        key.ChainId = row.ChainId;
        key.Deployment = row.Deployment;
        return (T?)find(key);
    }

    public void Expect<T>(string column, T ours, T theirs)
    {
        HasCompared = true;
        if (!StructuralComparisons.StructuralEqualityComparer.Equals(ours, theirs))
            Differ(column, Show(ours), Show(theirs));
    }

    public void Differ(string column, string ours, string theirs)
    {
        var key = table
            .Key.Where(part => part.Name != "chain_id")
            .Select(part => $"{part.Name}={Show(part.GetValue(row))}");
        Differences.Add(
            new(FindingKind.Row, table.Name, string.Join(' ', key), column, ours, theirs)
            {
                KeyValues = StoredRows.KeyOf(table, row),
            }
        );
    }

    // Every answer must be that of the indexed block.
    protected override Stability StabilityOf<T>(Getter<T> getter) => Stability.Historic;

    private static string Show(object? value) =>
        value switch
        {
            null => "null",
            // Quoted and escaped, since it ends up on a terminal.
            string text => $"\"{JsonEncodedText.Encode(Shorten(text), JavaScriptEncoder.Default)}\"",
            Array items => $"[{string.Join(", ", FirstOf(items))}]",
            _ => SqlValues.ToSql(value).ToString()!,
        };

    private static string Shorten(string text)
    {
        if (text.Length <= LongestText)
            return text;
        var splitsPair = char.IsHighSurrogate(text[LongestText - 1]);
        return text[..(splitsPair ? LongestText - 1 : LongestText)] + "...";
    }

    private static IEnumerable<string> FirstOf(Array items) =>
        items.Cast<object>().Take(MostItems).Select(Show).Concat(items.Length > MostItems ? ["..."] : []);
}
