namespace Indexer.Explorer.Tests;

/// <summary>The sample as its contracts reported it.</summary>
internal static class Expected
{
    public const string Markup = "<script>alert(1)</script>";

    public static IEnumerable<Json> Rows(string table) =>
        ExpectedTable.All.Where(each => each.Table == table).SelectMany(each => each.Rows).Select(row => new Json(row));

    public static IEnumerable<Json> Rows(string table, string column, string value) =>
        Rows(table).Where(row => row[column].Text == value);

    public static BigInteger Reactions(Json totals) => totals["paid_count"].Whole + totals["free_count"].Whole;

    public static string NftPath(Json row) =>
        $"/nft/{row["nft_chain_id"].Text}/{row["nft_address"].Text}/{row["nft_id"].Text}";

    public static string CollectivePath(string address) => $"/collective/1/{address}";

    public static string ShowPath(string eventId) =>
        $"/show/137/{Rows("rta.events", "event_id", eventId).Single()["kiosk"].Text}";

    /// <summary>A number of 18 decimals, as a page gives it, in its smallest units.</summary>
    public static BigInteger Wei(string? shown) =>
        BigInteger.Parse(
            shown!.Split('.') is [var whole, var fraction]
                ? whole + fraction.PadRight(18, '0')
                : shown + new string('0', 18)
        );
}
