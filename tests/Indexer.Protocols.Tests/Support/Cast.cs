global using Emitted = (Indexer.Core.Address By, object Event);
using System.Text;
using System.Text.RegularExpressions;

namespace Indexer.Protocols.Tests;

/// <summary>Addresses that spell a name, so that expected rows can be written with names.</summary>
internal static partial class Cast
{
    public static readonly Address Nobody = Address.Zero;
    public static readonly Address Alice = Named("alice");
    public static readonly Address Bob = Named("bob");
    public static readonly Address Carol = Named("carol");
    public static readonly Address Dave = Named("dave");
    public static readonly BigInteger MaxUint = BigInteger.Pow(2, 256) - 1;

    /// <summary>Invalid UTF-8 and a NUL, which are stored as <see cref="MendedText"/>.</summary>
    public static readonly ChainText BrokenText = new(new byte[] { (byte)'a', 0xff, (byte)'b', 0, (byte)'c' });
    public const string MendedText = "a\uFFFDb\uFFFDc";

    public static Address Named(string name) => new(Encoding.ASCII.GetBytes(name.PadRight(Address.Size, '\0')));

    public static Address At(ContractKind kind) => Named(kind.Name);

    /// <summary>Replaces each address with its name, and the zero address with 0x0.</summary>
    public static string WithNames(string text) =>
        Addresses()
            .Replace(text, match =>
                Encoding.ASCII.GetString(Convert.FromHexString(match.ValueSpan[2..])).TrimEnd('\0')
                    is { Length: > 0 } name
                    ? name
                    : "0x0"
            );

    [GeneratedRegex(@"\b0x[0-9a-f]{40}\b")]
    private static partial Regex Addresses();
}
