namespace Indexer.Explorer.Model;

/// <summary>Numbers, times and names as people read them.</summary>
internal static class Format
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    public static string Exact(BigInteger units, int decimals)
    {
        var digits = BigInteger.Abs(units).ToString().PadLeft(decimals + 1, '0');
        return $"{(units.Sign < 0 ? "-" : "")}{digits[..^decimals]}.{digits[^decimals..]}".TrimEnd('0').TrimEnd('.');
    }

    /// <summary>At most about ten characters, whatever the size.</summary>
    public static string Rounded(double number) =>
        number switch
        {
            < 0 => "−" + Rounded(-number),
            0 => "0",
            < 1e-4 or >= 1e15 => Scientific(number),
            < 1 => number.ToString("0.####"),
            < 1e4 => number.ToString("#,0.##"),
            < 1e6 => number.ToString("#,0"),
            < 1e9 => $"{number / 1e6:0.##}M",
            < 1e12 => $"{number / 1e9:0.##}B",
            _ => $"{number / 1e12:0.##}T",
        };

    public static double Share(BigInteger part, BigInteger whole) =>
        whole <= 0 ? 0 : Math.Clamp((double)part / (double)whole, 0, 1);

    public static string Percent(double share) =>
        share switch
        {
            > 0 and < 0.001 => "<0.1%",
            > 0.999 and < 1 => ">99.9%",
            _ => $"{share * 100:0.#}%",
        };

    /// <summary>A place in an SVG, as a share of its width or height.</summary>
    public static string Place(double share) => $"{share * 100:0.###}%";

    public static string Time(DateTimeOffset time) => time.UtcDateTime.ToString("d MMM yyyy, HH:mm");

    /// <summary>An address, a hash or a long number, without its middle.</summary>
    public static string Short(string text) => text.Length <= 13 ? text : $"{text[..6]}…{text[^4..]}";

    public static string Cut(string text, int length) =>
        text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)] + "…";

    /// <summary>An enum's member as words.</summary>
    public static string Sentence(string member) =>
        member == ""
            ? ""
            : (member[0] + member[1..].ToLowerInvariant().Replace('_', ' ')).Replace(
                "nft",
                "NFT",
                StringComparison.OrdinalIgnoreCase
            );

    private static string Scientific(double number)
    {
        var parts = number.ToString("0.##e0").Split('e');
        var exponent = string.Concat(parts[1].Select(digit => digit == '-' ? '⁻' : Superscripts[digit - '0']));
        return $"{parts[0]}×10{exponent}";
    }
}
