namespace Indexer.Storage.Records;

public enum MetadataState
{
    Pending,
    Fetched,
    Unusable,
}

[Table(
    "indexer.metadata",
    "What an IPFS document that a chain points to says. Anyone can write one: treat its text as untrusted."
)]
[Index(nameof(RetryAt))]
public sealed record MetadataRecord([Doc("The document's CID and path, as indexer.ipfs_path gives them.")] string Path)
{
    [Doc("Pending until the gateway has served it; unusable if it is too large or no JSON object.")]
    public MetadataState State { get; init; }

    [Doc("The name of a reaction, or the title of a show or an NFT.")]
    public string? Name { get; init; }

    [Doc("Its description.")]
    public string? Description { get; init; }

    [Doc("The comment of a spend.")]
    public string? Comment { get; init; }

    [Doc("The tags of a reaction or a spend.")]
    public string[] Tags { get; init; } = [];

    [Doc("The image as the document names it. It may point to any host.")]
    public string? Image { get; init; }

    [Doc("How often it was asked for.")]
    public int Attempts { get; init; }

    [Doc("When it will be asked for next; null once there is nothing more to ask.")]
    public DateTimeOffset? RetryAt { get; init; }

    [Doc("Why the last attempt failed.")]
    public string? Problem { get; init; }

    [Doc("The trait_type of each of its attributes, or an empty text for one with none; null until they are fetched.")]
    public string[]? AttributeTypes { get; init; }

    [Doc("The value of each, as text.")]
    public string[]? AttributeValues { get; init; }
}
