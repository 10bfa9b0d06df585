using static Indexer.Explorer.Pages.Read;

namespace Indexer.Explorer.Rara;

/// <summary>The charts of a bonding curve.</summary>
internal static class Curves
{
    public const string Fields = $"vault a {TokenFields}";

    private const int Samples = 60;

    /// <summary>The price at each supply, by the vault's sigmoid.</summary>
    public static Chart Shape(Json curve)
    {
        var a = curve["a"].Real;
        var b = curve["b"].Real;
        var c = curve["c"].Real;
        var supply = curve["supply"].Real;
        var end = Math.Max(1, Math.Max(2 * b + 2 * Math.Sqrt(c), supply * 1.25));
        var (scale, unit) = PriceUnit(curve);
        ChartPoint Point(double tokens, double price) =>
            new(
                tokens / end,
                price * scale,
                $"{Format.Rounded(tokens)} issued",
                new Count((BigInteger)tokens),
                Exact(price * scale)
            );

        var points = Enumerable
            .Range(0, Samples + 1)
            .Select(i => Math.Round(end * i / Samples))
            .Select(tokens =>
                Point(tokens, a * (1 + (tokens - b) / Math.Max(1, Math.Sqrt((tokens - b) * (tokens - b) + c))))
            );
        var reserves = Paid(curve, "reserves")!;
        return new(
            ChartShape.Curve,
            $"{Name(curve)} · {Format.Rounded(supply)} issued · {reserves.Rounded} in reserve",
            unit,
            "Curator tokens issued",
            [.. points],
            [.. Chart.Ticks(end, Chart.RoundStep(end))]
        )
        {
            Present = Point(supply, curve["price"].Real),
        };
    }

    public static Chart History(Json curve, Period period)
    {
        var (scale, unit) = PriceUnit(curve);
        return Chart.OfLevels(Name(curve), unit, period, curve["priceSeries"].Items, price =>
            (price.Real * scale, Exact(price.Real * scale))
        );
    }

    private static Words Exact(double price) => new(price.ToString("R"));

    private static string Symbol(Json curve) => Format.Cut(UnitOf(curve["token"]).Symbol, 24);

    private static string Name(Json curve) => $"{Symbol(curve)}, vault {Format.Short(curve["vault"].Text)}";

    /// <summary>
    /// One curator token can cost a billionth of a cent, so prices are for a lot that makes them readable.
    /// </summary>
    private static (double Scale, string Unit) PriceUnit(Json curve)
    {
        var token = UnitOf(curve["token"]);
        var highest = token.Scale(2 * Math.Max(1, curve["a"].Real));
        var lot = Math.Pow(1000, Math.Max(0, Math.Ceiling(Math.Log10(0.1 / highest) / 3)));
        return (
            token.Scale(lot),
            $"{Symbol(curve)} per {(lot == 1 ? "token" : $"{Format.Rounded(lot).Replace("1×", "")} tokens")}"
        );
    }
}
