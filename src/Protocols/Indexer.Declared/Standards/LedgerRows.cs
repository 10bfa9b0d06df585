namespace Indexer.Declared.Standards;

/// <summary>A row that counts tokens, and goes at zero. A contract may log any amount, so there is no bound.</summary>
internal abstract record AmountRow : SharedRow
{
    private InlineInteger amount;

    public override bool IsEmpty => amount.IsZero;

    protected BigInteger Amount
    {
        get => amount.Value;
        set => amount = new(value);
    }

    public void Add(BigInteger change) => Amount += change;
}

[Index(nameof(Holder)), Index(nameof(Token), nameof(Balance))]
internal sealed record Erc20Balance([Doc(LedgerDocs.Token)] Address Token, [Doc(LedgerDocs.Holder)] Address Holder)
    : AmountRow
{
    [Doc("The amount, in the token's smallest unit."), Sum(Per = [nameof(Token)])]
    public BigInteger Balance
    {
        get => Amount;
        init => Amount = value;
    }
}

internal sealed record Erc20Supply([Doc(LedgerDocs.Token)] Address Token) : AmountRow
{
    [Doc("What was minted and not burnt, in the token's smallest unit."), Sum(Per = [nameof(Token)])]
    public BigInteger Supply
    {
        get => Amount;
        init => Amount = value;
    }
}

[Index(nameof(Owner))]
internal sealed record Erc721Owner([Doc(LedgerDocs.Token)] Address Token, [Doc(LedgerDocs.TokenId)] BigInteger TokenId)
    : SharedRow
{
    [Doc("Who owns it.")]
    public Address Owner { get; set; }

    public override bool IsEmpty => Owner.IsZero;
}

[Index(nameof(Holder))]
internal sealed record Erc1155Balance(
    [Doc(LedgerDocs.Token)] Address Token,
    [Doc(LedgerDocs.TokenId)] BigInteger TokenId,
    [Doc(LedgerDocs.Holder)] Address Holder
) : AmountRow
{
    [Doc("How many it holds."), Sum(Per = [nameof(Token), nameof(TokenId)])]
    public BigInteger Balance
    {
        get => Amount;
        init => Amount = value;
    }
}

file static class LedgerDocs
{
    public const string Token = "The token's contract.";
    public const string TokenId = "The token's id.";
    public const string Holder = "Who holds it.";
}
