namespace Indexer.Explorer.Pages;

/// <summary>
/// Turns parts of an answer into cells, and names the fields that each needs. A null value gives no cell.
/// </summary>
internal static class Read
{
    public const string TokenFields = "token { chainId address symbol decimals }";
    public const string NftFields = "nft { chainId address tokenId }";
    public const string CollectiveFields = "chainId address hashtag name symbol";
    public const string ShowFields = "chainId eventId kioskAddress artCategory metadata { name }";

    /// <summary>Leaves out those who only have votes, or only used to hold something.</summary>
    public const string WithBalance = "where: { balance: { gt: 0 } }";

    public static Unit CuratorTokens { get; } = new("", 0);

    public static Column Col<T>(string header, Func<Json, T?> read)
        where T : Cell => new(header, typeof(T), read);

    public static Column Counted(string header, string field) => Col(header, row => Number(row[field]));

    public static Words? Text(Json text) => text.Text == "" ? null : new(text.Text);

    public static Count? Number(Json number) => number.IsNull ? null : new(number.Whole);

    public static Moment? Time(Json time) => time.Time is { } known ? new(known) : null;

    /// <summary>A time that a caller supplied, which can lie beyond any calendar.</summary>
    public static Cell Seconds(Json seconds) =>
        seconds.Whole <= DateTimeOffset.MaxValue.ToUnixTimeSeconds()
            ? new Moment(DateTimeOffset.FromUnixTimeSeconds((long)seconds.Whole))
            : new Words("After the year 9999");

    public static Money? Amount(Json units, Unit unit) => units.IsNull ? null : new(units.Whole, unit);

    public static Money? Change(Json units, Unit unit) => units.IsNull ? null : new(units.Whole, unit, IsChange: true);

    /// <summary>An amount in the row's <c>token</c>.</summary>
    public static Money? Paid(Json row, string field) => Amount(row[field], UnitOf(row["token"]));

    /// <summary>An amount in the coin of the row's chain.</summary>
    public static Money? Coins(Json row, string field) => Amount(row[field], Chains.Coin(row["chainId"]));

    public static Unit UnitOf(Json token) => UnitOf(token, token["address"].Text);

    /// <summary>A token whose decimals are unknown is counted in its smallest units.</summary>
    public static Unit UnitOf(Json token, string address)
    {
        var isCoin = address.StartsWith("0x", StringComparison.Ordinal) && address[2..].All(digit => digit == '0');
        if (isCoin)
            return Chains.Coin(token["chainId"]);
        if (token["decimals"].IsNull)
            return new($"units of {Format.Short(address)}", 0);
        return new(Text(token["symbol"])?.Plain ?? Format.Short(address), (int)token["decimals"].Whole);
    }

    public static Unit SharesOf(Json collective) => new(collective["symbol"].Text, 18);

    public static Hex? Account(Json address) => address.IsNull ? null : new(address.Text, $"/account/{address.Text}");

    public static Hex? Contract(Json address) => address.IsNull ? null : new(address.Text);

    public static Hex Transaction(Json hash) => new(hash.Text, $"/search?{SearchPage.Parameter}={hash.Text}");

    public static Badge Chain(Json row) => new(Chains.Name(row["chainId"]));

    public static Link? Nft(Json nft)
    {
        string[] key = [nft["chainId"].Text, nft["address"].Text, nft["tokenId"].Text];
        return nft.IsNull
            ? null
            : new(
                $"NFT #{Format.Short(key[2])}",
                $"{Format.Short(key[1])} · {Chains.Name(nft["chainId"])}",
                $"/nft/{string.Join('/', key)}",
                string.Join(':', key)
            );
    }

    public static Link? Collective(Json collective) =>
        collective.IsNull
            ? null
            : new(
                collective["hashtag"].Text,
                Chains.Name(collective["chainId"]),
                $"/collective/{collective["chainId"].Text}/{collective["address"].Text}",
                $"{collective["hashtag"].Text} ({collective["address"].Text})"
            );

    public static Link? Show(Json show)
    {
        var name = Text(show["metadata"]["name"])?.Plain ?? $"Show {show["eventId"].Text}";
        return show.IsNull
            ? null
            : new(
                name,
                show["artCategory"].Text,
                $"/show/{show["chainId"].Text}/{show["kioskAddress"].Text}",
                $"{name} ({show["kioskAddress"].Text})"
            );
    }

    public static Words? BasisPoints(Json share) => share.IsNull ? null : new($"{Format.Exact(share.Whole, 2)}%");

    /// <summary>A number that names something, and so is copied and not counted.</summary>
    public static Hex? Id(Json number) => number.IsNull ? null : new(number.Text);

    /// <summary>A warning among a page's tags, if the value is true.</summary>
    public static Cell[] Flag(Json isSo, string warning) => isSo.IsTrue ? [new Badge(warning, Tone.Warning)] : [];

    public static Meter Portion(BigInteger part, BigInteger whole) =>
        new(Format.Percent(Format.Share(part, whole)), [Format.Share(part, whole)]);

    public static Meter Sold(Json show) =>
        new(
            $"{show["sold"].Whole:N0} of {Format.Rounded(show["capacity"].Real)}",
            [Format.Share(show["sold"].Whole, show["capacity"].Whole)]
        );

    public static Badge State(Json state) =>
        state.Text switch
        {
            "CLOSED_NO_WINNER" => new("No winner"),
            "CLOSED_WITH_WINNER" => new("Won", Tone.Good),
            "CLOSED_WINNER_CLAIMED" => new("Claimed", Tone.Good),
            "DEPOSIT" => new("Held", Tone.Active),
            "LIVE" or "READY" or "EXECUTED" or "SUCCEEDED" or "ACCEPTED" => new(Format.Sentence(state.Text), Tone.Good),
            "ACTIVE" or "PENDING" or "UPCOMING" => new(Format.Sentence(state.Text), Tone.Active),
            "RESTING" or "FAILING" or "GONE" or "DEFEATED" or "WRONG_CHAIN" => new(
                Format.Sentence(state.Text),
                Tone.Bad
            ),
            _ => new(Format.Sentence(state.Text)),
        };
}
