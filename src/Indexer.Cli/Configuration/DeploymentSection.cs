using Indexer.Declared;
using Indexer.Migrations;

namespace Indexer.Cli.Configuration;

/// <summary>An entry of a chain's <c>deployments</c>.</summary>
internal static class DeploymentSection
{
    private const string AnyEmitter = "*";

    private static readonly Key<IReadOnlyList<Address>> AddressKey = Values
        .Text.Select((text, place) => text == AnyEmitter ? Address.Zero : Values.ContractAddress.Read(place))
        .List()
        .Named(
            "address",
            "The contract's address; for a proxy, the proxy's. "
                + "A declared contract may have a list, or \"*\" for any emitter.",
            required: true
        );
    private static readonly Key<long> StartBlock = Values
        .Whole(0, 1L << 48)
        .Named("startBlock", "The block that created the contract, or any earlier one. The default is 0.");
    private static readonly Shape<(IReadOnlyList<Address> Addresses, long Start)> Contract = Section.Of(
        [AddressKey, StartBlock],
        contract => (contract.Get(AddressKey), contract.Get(StartBlock, 0)),
        shortForm: AddressKey
    );

    private static readonly Key<string> RealName = Values.Text.Named("name", "The event's name in the ABI.");
    private static readonly Key<IReadOnlyDictionary<string, string>> Fields = Values
        .Text.Map()
        .Named("fields", "The ABI's name for each of our fields that it calls otherwise.");
    private static readonly Key<IReadOnlyDictionary<string, EventRenaming>> Events = Section
        .Of(
            [RealName, Fields],
            renaming => new EventRenaming(
                renaming.Find(RealName),
                renaming.Get(Fields, new Dictionary<string, string>())
            ),
            shortForm: RealName
        )
        .Map()
        .Named("events", "What the ABI calls our events and their fields, keyed by our event names.");

    private static readonly Key<(string Path, IReadOnlyList<EventLayout> Events)> AbiPath = Values
        .FilePath.Select((path, place) => (path, AbiFile.ReadEvents(path, place)))
        .Named("file", "The ABI file's path, from the configuration's folder.", required: true);

    private static readonly Shape<AbiOverride> RealAbi = Section.Of([AbiPath, Events], AbiOf, shortForm: AbiPath);

    private static readonly Key<JsonPlace> ProtocolKey = new Shape<JsonPlace>(
        place => place,
        () => Values.Suggesting(Product.Catalog.Protocols.Select(protocol => protocol.Name))
    ).Named("protocol", "The name of a built-in, plugged-in or declared protocol.", required: true);

    private static readonly Key<JsonPlace> Contracts = ByKind(Contract, kind => !kind.IsDiscovered)
        .Named("contracts", "The deployment's contracts, keyed by their names.", required: true);
    private static readonly Key<JsonPlace> Abis = ByKind(RealAbi, _ => true)
        .Named("abis", "Real ABIs, which win over the built-in event layouts, keyed by contract name.");

    private static readonly Key<bool> Scans = Values.Flag.Named(
        "scanTransactions",
        "Fetches every block whole, to find the calls that leave no log, such as Livetree V1's offers. "
            + "It is off by default."
    );

    public static readonly Shape<Section> Shape = Section.Of([ProtocolKey, Contracts, Abis, Scans], section => section);

    /// <summary>The deployments of one chain.</summary>
    public static List<Deployment> Read(IReadOnlyList<Section> sections, Catalog catalog)
    {
        List<Deployment> deployments = [];
        foreach (var section in sections)
        {
            var name = section.Get(ProtocolKey);
            var protocol = name.Choose("a protocol", name.Text, catalog.Protocols, known => known.Name);
            var deployment = Read(section, protocol, ordinal: deployments.Count(other => other.Protocol == protocol));
            if (deployments.FindIndex(other => AreTwins(other, deployment)) is >= 0 and var twin)
            {
                var shared = protocol is DeclaredProtocol ? deployment.Contracts[0].Address : deployment.Id;
                throw section.Place.Problem(
                    $"the deployment on line {sections[twin].Place.Line} has the contract {shared} too. "
                        + "List a deployment once."
                );
            }
            deployments.Add(deployment);
        }
        return deployments;
    }

    // Two protocols may follow one contract, unless both find children, which are stored by deployment.
    private static bool AreTwins(Deployment first, Deployment second) =>
        first.Protocol == second.Protocol
            ? first.Id == second.Id || first.Contracts.SequenceEqual(second.Contracts)
            : first.Id == second.Id && HasChildren(first) && HasChildren(second);

    private static bool HasChildren(Deployment deployment) =>
        deployment.Protocol.Contracts.Any(kind => kind.IsDiscovered);

    private static Deployment Read(Section section, Protocol protocol, int ordinal)
    {
        var contracts = ContractsOf(section.Get(Contracts), protocol);
        var abis = (section.Find(Abis) is { } given ? Section.Distinct(given) : []).ToDictionary(
            entry => entry.Choose($"a contract of {protocol.Name}", entry.Name, protocol.Contracts, kind => kind.Name),
            RealAbi.Read
        );
        if (abis.Count > 0 && protocol is DeclaredProtocol)
            throw section.Get(Abis).Problem("a declared contract has its ABI under \"protocols\". List it there.");
        var scans = section.Get(Scans, false);
        Deployment deployment;
        try
        {
            deployment = new(protocol, contracts, abis, ordinal) { ScansTransactions = scans };
        }
        catch (Exception problem)
        {
            // A plug-in's own code runs here, and may throw anything.
            throw section.Place.Problem(problem.Message);
        }

        if (scans && protocol.Definition.Calls.Count == 0)
            throw section.Place.Problem(
                $"{protocol.Name} reads no calls, so a scan would find nothing. Remove \"scanTransactions\"."
            );
        if (contracts.Count == 0)
            throw section.Place.Problem("a deployment needs at least one entry under \"contracts\".");
        if (
            contracts.Find(contract => contract.IsAnyEmitter && deployment.RouterOf(contract.Kind).Topics.Count == 0) is
            { } blind
        )
            throw section.Place.Problem(
                $"any emitter's logs are found by their topics, and {blind.Kind.Name} keeps no event that has one. "
                    + "Give it an address."
            );
        return deployment;
    }

    private static List<ConfiguredContract> ContractsOf(JsonPlace place, Protocol protocol)
    {
        List<ConfiguredContract> contracts = [];
        Dictionary<Address, ContractKind> owners = [];
        foreach (var entry in Section.Distinct(place))
        {
            if (protocol.Contracts.Any(kind => kind.IsDiscovered && Spelling.Same(kind.Name, entry.Name)))
                throw entry.Problem($"{entry.Name} contracts are discovered while indexing. Remove this entry.");
            var kind = entry.Choose(
                $"a contract of {protocol.Name}",
                entry.Name,
                protocol.Contracts.Where(kind => !kind.IsDiscovered),
                kind => kind.Name
            );
            var (addresses, start) = Contract.Read(entry);
            if (!kind.AllowsMany && addresses is not [{ IsZero: false }])
                throw entry.Problem(
                    $"{kind.Name} is one contract: one address is expected here, 0x and 40 hex digits."
                );
            if (addresses.Count > 1 && addresses.Contains(Address.Zero))
                throw entry.Problem($"\"{AnyEmitter}\" covers every address. Give it alone.");
            foreach (var address in addresses.Distinct().OrderBy(address => address.ToString(), StringComparer.Ordinal))
            {
                if (!address.IsZero && !owners.TryAdd(address, kind))
                    throw entry.Problem($"{owners[address].Name} has this address too. Each contract needs its own.");
                contracts.Add(new(kind, address, start));
            }
        }
        // The order of the file's keys must not change what is stored.
        return [.. protocol.Contracts.SelectMany(kind => contracts.Where(contract => contract.Kind == kind))];
    }

    private static AbiOverride AbiOf(Section section)
    {
        var (path, events) = section.Get(AbiPath);
        return new(path, events, section.Get(Events, new Dictionary<string, EventRenaming>()));
    }

    private static Shape<JsonPlace> ByKind<T>(Shape<T> entry, Func<ContractKind, bool> allowed) =>
        new(
            place => place,
            () =>
            {
                var schema = entry.Map().Schema();
                schema["propertyNames"] = Values.Suggesting(
                    Product
                        .Catalog.Protocols.SelectMany(protocol => protocol.Contracts)
                        .Where(allowed)
                        .Select(kind => kind.Name)
                );
                return schema;
            }
        );
}
