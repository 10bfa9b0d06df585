namespace Indexer.Sync.Scanning;

/// <summary>The contracts and functions whose calls are looked for in one range.</summary>
internal sealed class ScanTargets
{
    private readonly ILookup<Address, Function> functions;
    private readonly long[] starts;
    private readonly Hash rules;

    /// <param name="deployments">Those that scan transactions.</param>
    /// <param name="watches">All that is watched by the end of the range.</param>
    public ScanTargets(IReadOnlyList<Deployment> deployments, IEnumerable<Watch> watches)
    {
        var scanned = watches.Where(watch => watch.Topic is null && watch.CallRules.Any()).ToList();
        functions = (from watch in scanned from rule in watch.CallRules select (watch.Address, rule.Function)).ToLookup(
            target => target.Address,
            target => target.Function
        );
        starts = [.. scanned.Select(watch => watch.FromBlock)];
        rules = Hash.Keccak(string.Join('\n', deployments.SelectMany(Describe).Order(StringComparer.Ordinal)));
    }

    /// <summary>No earlier block can hold a call.</summary>
    public long FirstBlock => starts.DefaultIfEmpty(long.MaxValue).Min();

    public bool Has(Address contract) => functions.Contains(contract);

    public bool Wants(Address contract, byte[] input) =>
        functions[contract].Any(function => function.IsCalledBy(input));

    /// <summary>Differs whenever a scan that ends at this block would look for something else.</summary>
    public Hash FingerprintAt(long block) => Hash.Keccak($"{rules} {starts.Count(start => start <= block)}");

    private static IEnumerable<string> Describe(Deployment deployment) =>
        deployment
            .Protocol.Definition.Calls.Select(rule => $"{deployment.Id} {rule.Kind.Name} {rule.Function.Signature}")
            .Concat(
                deployment.Contracts.Select(contract => $"{deployment.Id} {contract.Kind.Name} {contract.Address}")
            );
}
