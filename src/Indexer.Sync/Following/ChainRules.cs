using System.Security.Cryptography;
using System.Text;

namespace Indexer.Sync.Following;

/// <summary>What the configuration and this build make of a chain, in the forms that are stored to notice a change.</summary>
internal sealed class ChainRules
{
    public ChainRules(ChainSettings settings)
    {
        var deployments = settings.Deployments;
        var contracts = deployments.SelectMany(deployment =>
            deployment.Contracts.Select(contract =>
                $"{deployment.Protocol.Name} {contract.Kind.Name} {contract.Address} {contract.StartBlock}"
            )
        );
        var children = deployments.SelectMany(deployment =>
            deployment.Protocol.Contracts.Where(kind => kind.IsDiscovered).Select(kind => Describe(deployment, kind))
        );
        Filter = [.. contracts.Concat(children).Distinct().Order(StringComparer.Ordinal)];
        Projections =
        [
            .. deployments
                .Select(deployment => $"{deployment.Protocol.Name}:{deployment.Protocol.Version}")
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];

        var layouts = deployments
            .OrderBy(deployment => deployment.Id.ToString(), StringComparer.Ordinal)
            .SelectMany(deployment =>
                deployment.Protocol.Contracts.Select(kind =>
                    $"{deployment.Id} {kind.Name} {deployment.Find(kind)} {string.Join(' ', deployment.RouterOf(kind).Routes.Select(route => route.Decoder.Fingerprint).Order(StringComparer.Ordinal))}"
                )
            );
        Hash = Digest(Filter.Concat(Projections).Concat(layouts));
    }

    /// <summary>The entries of a <see cref="FilterRecord"/>.</summary>
    public string[] Filter { get; }

    public string[] Projections { get; }

    public Hash Hash { get; }

    /// <summary>The filter's entry for a kind of child. One that may be fetched by topic is covered only for the topics of that time.</summary>
    public static string Describe(Deployment deployment, ContractKind kind)
    {
        var topics = kind.IsInferred
            ? []
            : deployment.RouterOf(kind).Topics.Select(topic => topic.ToString()).Order(StringComparer.Ordinal).ToList();
        return $"{deployment.Protocol.Name} {kind.Name} {Digest(topics).ToString()[2..10]}";
    }

    /// <summary>The configured contracts of a filter, each with its start block.</summary>
    public static IEnumerable<(string Protocol, string Kind, Address Address, long StartBlock)> ContractsOf(
        IEnumerable<string> filter
    ) =>
        filter
            .Select(entry => entry.Split(' '))
            .Where(parts => parts.Length == 4)
            .Select(parts => (parts[0], parts[1], Address.Parse(parts[2]), long.Parse(parts[3], provider: null)));

    /// <summary>The stored contracts whose rows would be lost: those that are gone, or now start later.</summary>
    public List<string> Removed(IEnumerable<string> storedFilter) =>
        [
            .. ContractsOf(storedFilter)
                .Where(stored =>
                    !ContractsOf(Filter)
                        .Any(kept =>
                            kept with { StartBlock = 0 } == stored with { StartBlock = 0 }
                            && kept.StartBlock <= stored.StartBlock
                        )
                )
                .Select(stored => $"{stored.Protocol} {stored.Kind} {stored.Address} from block {stored.StartBlock}"),
        ];

    private static Hash Digest(IEnumerable<string> lines) =>
        new(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', lines))));
}
