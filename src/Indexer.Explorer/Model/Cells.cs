namespace Indexer.Explorer.Model;

/// <summary>One value on a page.</summary>
/// <param name="Plain">The whole of it, exact, as a CSV file holds it.</param>
public abstract record Cell(string Plain);

/// <summary>Any text. It may come from a chain, and be of any length.</summary>
public sealed record Words(string Plain) : Cell(Plain);

public sealed record Count(BigInteger Value) : Cell(Value.ToString());

/// <summary>What amounts are counted in.</summary>
public sealed record Unit(string Symbol, int Decimals)
{
    public double Scale(double units) => units / Math.Pow(10, Decimals);
}

/// <param name="IsChange">True for a gain or a loss, which shows its sign.</param>
public sealed record Money(BigInteger Units, Unit Unit, bool IsChange = false)
    : Cell(Format.Exact(Units, Unit.Decimals))
{
    /// <summary>More than nothing, but too little to show in four decimal places.</summary>
    public bool IsDust => !Units.IsZero && Math.Abs(Unit.Scale((double)Units)) < 1e-4;

    public string Rounded =>
        IsDust
            ? (IsChange || Units < 0 ? "≈0" : "<0.0001")
            : (IsChange && Units > 0 ? "+" : "") + Format.Rounded(Unit.Scale((double)Units));
}

/// <summary>An address or a hash: short, and ready to copy.</summary>
public sealed record Hex(string Plain, string? Href = null) : Cell(Plain);

/// <summary>Something with a page of its own.</summary>
public sealed record Link(string Label, string Detail, string Href, string Plain) : Cell(Plain);

public sealed record Moment(DateTimeOffset Time) : Cell(Time.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'"));

/// <summary>From the least alarming to the most.</summary>
public enum Tone
{
    Neutral,
    Active,
    Good,
    Warning,
    Bad,
}

public sealed record Badge(string Plain, Tone Tone = Tone.Neutral) : Cell(Plain)
{
    public string Classes => $"badge {Tone.ToString().ToLowerInvariant()}";
}

/// <summary>A small bar.</summary>
/// <param name="Parts">Shares of its length, one after another.</param>
/// <param name="Mark">The place of a threshold.</param>
public sealed record Meter(string Plain, IReadOnlyList<double> Parts, double? Mark = null) : Cell(Plain);
