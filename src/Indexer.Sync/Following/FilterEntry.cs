using System.Text.RegularExpressions;

namespace Indexer.Sync.Following;

/// <summary>A configured contract, as an entry of a stored <see cref="FilterRecord"/>.</summary>
/// <param name="Address">Zero for any emitter.</param>
/// <param name="Topic">For any emitter: the one event that the entry covers.</param>
internal sealed partial record FilterEntry(string Protocol, string Kind, Address Address, long StartBlock, Hash? Topic)
{
    public static IEnumerable<FilterEntry> Of(Deployment deployment) =>
        Watch
            .Of(deployment)
            .Select(watch => new FilterEntry(
                deployment.Protocol.Name,
                watch.Contract.Kind.Name,
                watch.Address,
                watch.FromBlock,
                watch.Topic
            ));

    /// <summary>A filter's other entries are for kinds of children.</summary>
    public static IEnumerable<FilterEntry> In(FilterRecord filter) =>
        from text in filter.Contracts
        let match = Pattern().Match(text)
        where match.Success
        select new FilterEntry(
            match.Groups["protocol"].Value,
            match.Groups["kind"].Value,
            Address.Parse(match.Groups["address"].Value),
            long.Parse(match.Groups["start"].Value, provider: null),
            match.Groups["topic"] is { Success: true } topic ? Hash.Parse(topic.Value) : null
        );

    /// <summary>It leaves the other's contract in its part, from no later a block.</summary>
    public bool Includes(FilterEntry other) =>
        Protocol == other.Protocol
        && Kind == other.Kind
        && (Address == other.Address || Address.IsZero)
        && StartBlock <= other.StartBlock;

    /// <summary>For a message.</summary>
    public string Describe() =>
        $"{Protocol} {Kind} {(Address.IsZero ? "of any emitter" : Address)} from block {StartBlock}";

    /// <summary>As it is stored. Stored hashes depend on this text.</summary>
    public override string ToString() => $"{Protocol} {Kind} {Address} {StartBlock} {Topic}".TrimEnd();

    [GeneratedRegex(
        @"^(?<protocol>\S+) (?<kind>\S+) (?<address>0x[0-9a-f]{40}) (?<start>[0-9]+)( (?<topic>0x[0-9a-f]{64}))?$"
    )]
    private static partial Regex Pattern();
}
