namespace Indexer.Storage.Records;

[Table("indexer.schemas", "What is installed of each plugged-in or declared protocol.")]
public sealed record SchemaRecord([Doc("The protocol's name.")] string Protocol)
{
    [Doc("Its tables as they are now, in JSON. A change is worked out from these.")]
    public required string Tables { get; init; }

    [Doc("The views that it made.")]
    public string[] Views { get; init; } = [];

    [Doc("A hash of its version, its declaration and its tables, as sync last had them.")]
    public Hash DeclarationHash { get; init; }

    [Doc("A hash of its views, functions and comments.")]
    public Hash DefinitionsHash { get; init; }

    [Doc("A change that its stored rows would not survive. It is made in the commit that brings the new rows.")]
    public string? PendingScript { get; init; }
}

[Table("indexer.protocols", "The rules that made each protocol's rows on each chain.")]
public sealed record ProtocolRecord(
    [Doc("The chain's id.")] long ChainId,
    [Doc("The protocol's name.")] string Protocol
)
{
    [Doc(
        "A hash of its rules and contracts. While it is null, or not the program's, its rows are due to be recomputed."
    )]
    public Hash? RulesHash { get; init; }

    [Doc("Its deployments, which tell its rows in the tables that protocols share.")]
    public Address[] Deployments { get; init; } = [];
}

[Table(
    "indexer.failures",
    "The protocols that have stopped on a chain. Their logs are still stored, and the others go on."
)]
public sealed record FailureRecord([Doc("The chain's id.")] long ChainId, [Doc("The protocol's name.")] string Protocol)
    : IDerivedFromBlock
{
    [Doc("The block that it could not apply. Its rows are those of the block before.")]
    public long BlockNumber { get; init; }

    [Doc("Why it stopped.")]
    public required string Problem { get; init; }
}
