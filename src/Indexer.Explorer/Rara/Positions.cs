using static Indexer.Explorer.Pages.Read;

namespace Indexer.Explorer.Rara;

/// <summary>The columns of curator positions.</summary>
internal static class Positions
{
    public const string Fields = $"balance costBasis value realizedGain {TokenFields}";

    public static Column[] Columns { get; } =
    [Col("Curator tokens", row => Amount(row["balance"], CuratorTokens)), .. Gains(row => row, row => row["token"])];

    public static Column[] Gains(Func<Json, Json> amounts, Func<Json, Json> token) =>
        [
            Col("Cost", row => Amount(amounts(row)["costBasis"], UnitOf(token(row)))),
            Col("Value", row => Amount(amounts(row)["value"], UnitOf(token(row)))),
            Col("Unrealised gain", row => Unrealised(amounts(row), UnitOf(token(row)))),
            Col("Realised gain", row => Change(amounts(row)["realizedGain"], UnitOf(token(row)))),
        ];

    // The API's unrealizedGain is this same difference, and asking for it would price each position twice.
    private static Money? Unrealised(Json amounts, Unit unit) =>
        amounts["value"].IsNull ? null : new(amounts["value"].Whole - amounts["costBasis"].Whole, unit, IsChange: true);
}
