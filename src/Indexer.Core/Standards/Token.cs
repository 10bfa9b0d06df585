namespace Indexer.Core;

/// <summary>The symbol and decimals of a token that amounts are counted in.</summary>
[Table("indexer.tokens", "The ERC-20 tokens that amounts are counted in.", Past = Past.Unchanging)]
public sealed record Token([Doc("The token's contract.")] Address Address) : StateRow
{
    private static readonly Getter<ChainText> ReadSymbol = new("symbol()", Stability.Immutable);
    private static readonly Getter<byte> ReadDecimals = new("decimals()", Stability.Immutable);

    [Doc("Its symbol; null if the contract has none.")]
    public string? Symbol { get; private set; }

    [Doc("The decimal places of one unit; null if the contract does not say.")]
    public int? Decimals { get; private set; }

    /// <summary>Adds the token's row if it has none. The zero address, which stands for the native coin, gets none.</summary>
    public static void Describe(IProjection projection, Address address)
    {
        if (address.IsZero || projection.Find(new Token(address)) is not null)
            return;
        var token = projection.Edit(new Token(address));
        token.Symbol = projection.TryCall(address, ReadSymbol, out var symbol) ? symbol.ToString() : null;
        token.Decimals = projection.TryCall(address, ReadDecimals, out var decimals) ? decimals : null;
    }
}
