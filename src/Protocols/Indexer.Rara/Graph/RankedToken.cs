namespace Indexer.Rara.Graph;

/// <summary>The one payment token that a leaderboard counts amounts in.</summary>
internal static class RankedToken
{
    public static Argument<Address?> Argument { get; } =
        new("paymentToken", "The one token that amounts are counted in. Ranking by an amount needs it.");

    /// <summary>A leaderboard that calls <see cref="Of"/> needs it among its facts.</summary>
    public static Fact IsOnSeveralChains { get; } = new(SeveralChains);

    /// <summary>Null if none is given.</summary>
    public static Address? Of(Ranking ranking, bool isNeeded)
    {
        var token = ranking.Arguments.Get(Argument);
        if (token is null && isNeeded)
            throw new BadArgumentException(
                "Ranking by an amount needs paymentToken, since amounts in different tokens cannot be added."
            );
        if (ranking.TrueFacts.Contains(IsOnSeveralChains))
            throw new BadArgumentException(
                "This address is a payment token on several chains, and their amounts cannot be added. Add chainId."
            );
        return token;
    }

    /// <summary>The sum of a column over the rows in that token; null with no token.</summary>
    public static SqlText Sum(SqlText column, Address? token) =>
        token is null
            ? SqlText.Raw("null::numeric")
            : $"coalesce(sum({column}) filter (where payment_token = {token}), 0)";

    private static SqlText? SeveralChains(Ranking ranking)
    {
        if (ranking.Chains.Count < 2 || ranking.Arguments.Get(Argument) is not { } token)
            return null;
        return $"""
            select count(distinct chain_id) > 1 from {SqlText.Table<Reaction>()} reaction
            where payment_token = {token} and {ranking.OnChains("reaction")}
            """;
    }
}
