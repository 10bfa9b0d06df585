namespace Indexer.Core;

/// <summary>The symbol and decimals of a token that amounts are counted in.</summary>
[Table("indexer.tokens", "The ERC-20 tokens that amounts are counted in.", Past = Past.Unchanging)]
public sealed record Token([Doc("The token's contract.")] Address Address) : StateRow
{
    // Anyone can bring a token, and its symbol is repeated beside every amount.
    private const int MostTextBytes = 128;

    private static readonly TextGetter ReadSymbol = new("symbol()");
    private static readonly TextGetter ReadName = new("name()");
    private static readonly Getter<byte> ReadDecimals = new("decimals()", Stability.Immutable);

    [Doc("Its symbol; null if the contract has none.")]
    public string? Symbol { get; private set; }

    [Doc("The decimal places of one unit; null if the contract does not say.")]
    public int? Decimals { get; private set; }

    [Doc("Its name, for a token that a declared standard follows; null if the contract has none.")]
    public string? Name { get; private set; }

    /// <summary>For a prefetch: the reads that <see cref="DescribeWithName"/> makes.</summary>
    public static void WantWithName(IContractReader reader, Address address)
    {
        ReadName.Want(reader, address);
        ReadSymbol.Want(reader, address);
        reader.Want(address, ReadDecimals);
    }

    /// <summary>As <see cref="Describe"/>, with one more read.</summary>
    public static void DescribeWithName(IProjection projection, Address address)
    {
        if (address.IsZero || projection.Find(new Token(address)) is not null)
            return;
        WantWithName(projection, address);
        Describe(projection, address);
        projection.Edit(new Token(address)).Name = ReadName.Read(projection, address);
    }

    /// <summary>Adds the token's row if it has none. The native coin, which is the zero address, gets none.</summary>
    public static void Describe(IProjection projection, Address address)
    {
        if (address.IsZero || projection.Find(new Token(address)) is not null)
            return;
        projection.Want(address, ReadDecimals);
        var token = projection.Edit(new Token(address));
        token.Symbol = ReadSymbol.Read(projection, address);
        token.Decimals = projection.TryCall(address, ReadDecimals, out var decimals) ? decimals : null;
    }

    /// <summary>A getter that answers with a string or, as in tokens older than ERC-20, with a bytes32.</summary>
    private sealed class TextGetter(string signature)
    {
        private readonly Getter<ChainText> asString = new(signature, Stability.Immutable);
        private readonly Getter<Hash> asWord = new(signature, Stability.Immutable);

        public void Want(IContractReader reader, Address token) => reader.Want(token, asString);

        public string? Read(IContractReader reader, Address token)
        {
            if (reader.TryCall(token, asString, out var text))
                return text.Bytes.Length <= MostTextBytes ? text.ToString() : null;

            // Text is padded on the right. A word that starts with zero is a number, such as a broken string's offset.
            if (reader.TryCall(token, asWord, out var word) && word.ToArray() is [not 0, ..] padded)
                return new ChainText(padded.AsMemory().TrimEnd((byte)0)).ToString();
            return null;
        }
    }
}
