namespace Indexer.Declared.Declarations;

/// <summary>An entry of the configuration's <c>protocols</c>. Nothing in it is checked yet.</summary>
public sealed record ProtocolDeclaration(
    Term Name,
    IReadOnlyList<ContractDeclaration> Contracts,
    IReadOnlyList<TableDeclaration> Tables
);

/// <param name="Abi">All its versions together.</param>
public sealed record ContractDeclaration(Term Name, ContractAbi Abi)
{
    /// <summary>The events that get a table; null for all.</summary>
    public IReadOnlyList<Term>? Events { get; init; }

    public Term? Standard { get; init; }

    /// <summary>That of its standard's tables.</summary>
    public Past Past { get; init; } = Past.Kept;

    public IReadOnlyList<Creation> CreatedBy { get; init; } = [];

    public IReadOnlyList<Term> Announce { get; init; } = [];
}

/// <summary>The event and the field by which a factory announces a contract.</summary>
public sealed record Creation(Term Event, Term Field);
