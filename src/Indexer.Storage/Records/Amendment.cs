namespace Indexer.Storage.Records;

[Table(
    "indexer.amendments",
    "The single items of indexer.activity that each rebuild took back or added, so that every cursor can be told."
)]
public sealed record Amendment(
    [Doc("The chain's id.")] long ChainId,
    [Doc("The number of the rebuild's row in indexer.reorgs.")] long Reorg,
    [Doc("Its place in the order of telling, from 1: what was taken back, the newest first, and then what was added.")]
        long Step
)
{
    [Doc("True if the item was taken back; false if it was added.")]
    public bool Removed { get; init; }

    [Doc("The item's block.")]
    public long BlockNumber { get; init; }

    [Doc("The item's log index.")]
    public int LogIndex { get; init; }

    [Doc("The item's place among those of its log.")]
    public int Item { get; init; }

    [Doc("The item's row, in JSON.")]
    public required string Activity { get; init; }
}
