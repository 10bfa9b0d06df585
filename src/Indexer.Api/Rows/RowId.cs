using System.Text.Json.Serialization;

namespace Indexer.Api.Rows;

/// <summary>What the opaque <c>id</c> of a row holds.</summary>
/// <param name="Key">The values that tell it from the other rows of its type.</param>
/// <param name="AsOf">For a row of an earlier moment: each chain's id, block and time in ticks.</param>
internal sealed record RowId(
    [property: JsonPropertyName("t")] string? Type,
    [property: JsonPropertyName("k")] string?[]? Key,
    [property: JsonPropertyName("m"), JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] long[]?[]? AsOf
)
{
    public static long[][]? PartsOf(Moment? moment) =>
        moment
            ?.Chains.Select(chain => new[] { chain.ChainId, chain.Block!.Value, chain.Time!.Value.UtcTicks })
            .ToArray();

    /// <summary>Its moment; null if these chains have not come so far.</summary>
    public Moment? MomentOn(IReadOnlyList<ChainHead> chains)
    {
        List<ChainHead> then = [];
        foreach (var part in AsOf!)
        {
            if (part is not [var chainId, var block, >= 0 and var ticks] || then.Exists(had => had.ChainId == chainId))
                return null;
            var chain = chains.FirstOrDefault(chain => chain.ChainId == chainId);
            if (!(block <= chain?.Block && ticks <= chain.Time?.UtcTicks))
                return null;
            then.Add(chain with { Block = block, Time = new DateTimeOffset(ticks, TimeSpan.Zero) });
        }
        return new(then);
    }
}
