using System.Text.Json.Nodes;
using Indexer.Declared.Abis;
using Indexer.Declared.Declarations;
using Indexer.Declared.Standards;

namespace Indexer.Cli.Configuration;

/// <summary>An entry of <c>protocols</c>, with its contracts.</summary>
internal static class ProtocolSection
{
    /// <summary>A file, a signature, or an entry in JSON.</summary>
    public static readonly Shape<ContractAbi> OneAbi = new(AbiOf, () =>
        new() { ["type"] = new JsonArray("string", "object") }
    );

    private static readonly Key<ContractAbi> AbiKey = OneAbi
        .List()
        .Select((versions, _) => ContractAbi.Join(versions))
        .Named(
            "abi",
            "A file, a signature such as \"event Paused(address account)\", or a list of either, "
                + "as for a proxy's versions."
        );

    private static readonly Key<IReadOnlyList<Term>> Events = Values
        .Term.List(mayBeEmpty: true)
        .Named("events", "The events that get a table, by name or signature. By default all do.");

    private static readonly Key<Term> Standard = (
        Values.Term with
        {
            Schema = () => Values.Suggesting(TokenStandard.All.Select(standard => standard.Name)),
        }
    ).Named("standard", "The token standard whose balances, supplies or owners are kept and checked.");

    private static readonly Key<bool> KeepsPast = Values.Flag.Named(
        "past",
        "Whether the standard's tables keep replaced rows, which asOf needs. By default they do."
    );

    private static readonly Key<Term> CreatingEvent = Values.Term.Named(
        "event",
        "The factory's event, as CONTRACT.EVENT.",
        required: true
    );

    private static readonly Key<Term> CreatingField = Values.Term.Named(
        "field",
        "Its field that holds the new address, or a list of them.",
        required: true
    );

    private static readonly Key<IReadOnlyList<Creation>> CreatedBy = Section
        .Of([CreatingEvent, CreatingField], creation => new Creation(
            creation.Get(CreatingEvent),
            creation.Get(CreatingField)
        ))
        .List()
        .Named("createdBy", "The event and field that announce such contracts. They then need no address.");

    private static readonly Key<IReadOnlyList<Term>> Announce = Values
        .Term.List(mayBeEmpty: true)
        .Named("announce", "The events that go into the activity feed. By default none do.");

    private static readonly Key<IReadOnlyList<ContractDeclaration>> Contracts = Section
        .Of([AbiKey, Events, Standard, KeepsPast, CreatedBy, Announce], ContractOf)
        .Members()
        .Named(
            "contracts",
            "The kinds of contract, keyed by the names that deployments and rules use.",
            required: true
        );

    private static readonly Key<IReadOnlyList<TableDeclaration>> Tables = TableSection
        .Shape.Members()
        .Named("tables", "Tables that rules fill from events, keyed by their names.");

    public static readonly Shape<ProtocolDeclaration> Shape = Section.Of([Contracts, Tables], Read);

    private static ProtocolDeclaration Read(Section section) =>
        section.Get(Contracts) is [_, ..] contracts
            ? new(section.Place.NameTerm, contracts, section.Get(Tables, []))
            : throw section.Place.Problem("a protocol needs at least one entry under \"contracts\".");

    private static ContractDeclaration ContractOf(Section section) =>
        new(section.Place.NameTerm, section.Get(AbiKey, ContractAbi.Empty))
        {
            Events = section.Find(Events),
            Standard = section.Find(Standard),
            Past = section.Get(KeepsPast, true) ? Past.Kept : Past.Forgotten,
            CreatedBy = section.Get(CreatedBy, []),
            Announce = section.Get(Announce, []),
        };

    private static ContractAbi AbiOf(JsonPlace place)
    {
        if (place.IsList || place["abi"] is not null)
            return AbiFile.Read(place);
        var isFile =
            !place.IsObject
            && (
                !place.Literal.Contains('(')
                || place.Literal.TrimEnd().EndsWith(".json", StringComparison.OrdinalIgnoreCase)
            );
        return isFile ? AbiFile.Read(Values.FilePath.Read(place), place) : AbiFile.ReadEntry(place);
    }
}
