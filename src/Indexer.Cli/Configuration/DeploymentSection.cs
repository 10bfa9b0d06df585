using System.Text.Json.Nodes;
using Indexer.Migrations;

namespace Indexer.Cli;

/// <summary>An entry of a chain's <c>deployments</c>.</summary>
internal static class DeploymentSection
{
    private static readonly Key<Address> AddressKey = Values.ContractAddress.Named(
        "address",
        "The contract's address; for a proxy, the proxy's.",
        required: true
    );
    private static readonly Key<long> StartBlock = Values
        .Whole(0, 1L << 48)
        .Named("startBlock", "The block that created the contract, or any earlier one. The default is 0.");
    private static readonly Shape<(Address Address, long Start)> Contract = Section.Of(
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
        .FilePath.Select((path, place) => (path, AbiFile.Read(path, place)))
        .Named("file", "The ABI file's path, from the configuration's folder.", required: true);

    private static readonly Shape<AbiOverride> RealAbi = Section.Of([AbiPath, Events], AbiOf, shortForm: AbiPath);

    private static readonly Key<Protocol> ProtocolKey = new Shape<Protocol>(
        place => place.Choose("a protocol", place.Text, Product.Catalog.Protocols, protocol => protocol.Name),
        () => Choices(Product.Catalog.Protocols.Select(protocol => protocol.Name))
    ).Named("protocol", "The protocol's name.", required: true);

    private static readonly Key<JsonPlace> Contracts = ByKind(Contract, kind => !kind.IsDiscovered)
        .Named("contracts", "The deployment's contracts, keyed by their names.", required: true);
    private static readonly Key<JsonPlace> Abis = ByKind(RealAbi, _ => true)
        .Named("abis", "Real ABIs, which win over the built-in event layouts, keyed by contract name.");

    public static readonly Shape<(Deployment Deployment, JsonPlace Place)> Shape = Section.Of(
        [ProtocolKey, Contracts, Abis],
        section => (Read(section), section.Place)
    );

    private static Deployment Read(Section section)
    {
        var protocol = section.Get(ProtocolKey);
        var contracts = ContractsOf(section.Get(Contracts), protocol);
        var abis = (section.Find(Abis) is { } given ? Section.Distinct(given) : []).ToDictionary(
            entry => entry.Choose($"a contract of {protocol.Name}", entry.Name, protocol.Contracts, kind => kind.Name),
            RealAbi.Read
        );
        try
        {
            return new(protocol, contracts, abis);
        }
        catch (ConfigurationException problem)
        {
            throw section.Place.Problem(problem.Message);
        }
    }

    private static List<ConfiguredContract> ContractsOf(JsonPlace place, Protocol protocol)
    {
        List<ConfiguredContract> contracts = [];
        foreach (var entry in Section.Distinct(place))
        {
            if (protocol.Contracts.Any(kind => kind.IsDiscovered && JsonPlace.SameName(kind.Name, entry.Name)))
                throw entry.Problem($"{entry.Name} contracts are discovered while indexing. Remove this entry.");
            var kind = entry.Choose(
                $"a contract of {protocol.Name}",
                entry.Name,
                protocol.Contracts.Where(kind => !kind.IsDiscovered),
                kind => kind.Name
            );
            var (address, start) = Contract.Read(entry);
            if (contracts.Find(other => other.Address == address) is { } twin)
                throw entry.Problem($"{twin.Kind.Name} has this address too. Each contract needs its own.");
            contracts.Add(new(kind, address, start));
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
                schema["propertyNames"] = Choices(
                    Product
                        .Catalog.Protocols.SelectMany(protocol => protocol.Contracts)
                        .Where(allowed)
                        .Select(kind => kind.Name)
                );
                return schema;
            }
        );

    private static JsonObject Choices(IEnumerable<string> names) =>
        new() { ["enum"] = new JsonArray([.. names.Distinct().Select(name => (JsonNode)name)]) };
}
