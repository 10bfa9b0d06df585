namespace Indexer.Declared.Events;

/// <summary>A contract of a declaration, with its ABI's versions and its standard's events put together.</summary>
internal sealed class DeclaredContract
{
    public DeclaredContract(ContractDeclaration declaration)
    {
        Declaration = declaration;
        PlainNames.Chosen(declaration.Name, "a contract", SqlNames.Longest);
        // All its logs are fetched, so that one which fits no event is counted, and an event added later needs no node.
        Kind = new(declaration.Name.Text)
        {
            IsDiscovered = declaration.CreatedBy.Count > 0,
            IsInferred = true,
            AllowsMany = true,
        };
        Standard = declaration.Standard is { } standard ? TokenStandard.Named(standard) : null;
        if (Standard is null && declaration.Past != Past.Kept)
            throw declaration.Name.Problem(
                $"{Name} has \"past\": false and no \"standard\". Its events have no past to leave out: "
                    + "put that on an entry of \"tables\", or remove it."
            );

        var abi = Standard?.Complete(declaration.Abi, declaration.Standard!) ?? declaration.Abi;
        if (abi.Events.Count == 0)
            throw declaration.Name.Problem(
                $"{Name} has no events. Give it a \"standard\", or an \"abi\": for a proxy, that of its implementation."
            );
        Events =
        [
            .. abi.Events.GroupBy(layout => layout.Identity).Select(versions => new DeclaredEvent(Kind, [.. versions])),
        ];
        Functions = abi.Functions;
        Kept = declaration.Events is { } chosen ? [.. Events.Intersect(chosen.SelectMany(EventsNamed))] : Events;
    }

    public ContractDeclaration Declaration { get; }

    public ContractKind Kind { get; }

    public string Name => Kind.Name;

    public TokenStandard? Standard { get; }

    public IReadOnlyList<DeclaredEvent> Events { get; }

    /// <summary>The events that get a table.</summary>
    public IReadOnlyList<DeclaredEvent> Kept { get; }

    public IReadOnlyList<AbiFunction> Functions { get; }

    /// <summary>A name stands for all its overloads, and a signature for those that it fits.</summary>
    public IReadOnlyList<DeclaredEvent> EventsNamed(Term term)
    {
        if (!term.Text.Contains('(', StringComparison.Ordinal))
        {
            var name = term.Choose($"an event of {Name}", Events, known => known.Layout.Name).Layout.Name;
            return [.. Events.Where(known => known.Layout.Name == name)];
        }

        var wanted = LayoutOf(term);
        var namesIndexes = wanted.Fields.Any(field => field.Indexed);
        List<DeclaredEvent> found =
        [
            .. Events.Where(known =>
                namesIndexes ? known.Identity == wanted.Identity : known.Layout.Signature == wanted.Signature
            ),
        ];
        return found.Count > 0
            ? found
            : throw term.Problem(
                Spelling.Unknown(term.Text, $"an event of {Name}", Events.Select(known => known.Identity))
            );
    }

    private static EventLayout LayoutOf(Term signature)
    {
        try
        {
            return ContractAbi.Parse(signature.Text).Events is [var only]
                ? only
                : throw signature.Problem("an event is expected here.");
        }
        catch (FormatException malformed)
        {
            throw signature.Problem(malformed.Message);
        }
    }
}
