namespace Indexer.Declared.Events;

/// <summary>
/// One event of one contract. Its signature and which parameters are indexed tell it from the others.
/// </summary>
/// <param name="versions">
/// Each listing of it in the contract's ABIs. They differ at most in their parameters' names.
/// </param>
internal sealed class DeclaredEvent(ContractKind kind, IReadOnlyList<EventLayout> versions)
{
    public ContractKind Kind => kind;

    public IReadOnlyList<EventLayout> Versions => versions;

    public EventLayout Layout => versions[0];

    public string Identity { get; } = versions[0].Identity;

    public string FullName => $"{kind.Name}.{Layout.Name}";

    /// <summary>The names that its parameters go by in a declaration.</summary>
    public IEnumerable<string> FieldNames =>
        versions.SelectMany(version =>
            version.Fields.Zip(ColumnNames.Of(version), (part, column) => part.Name.Length > 0 ? part.Name : column)
        );

    /// <summary>
    /// Finds a parameter by its name in any version, or by that of its column. Letter case counts only where it tells
    /// two apart.
    /// </summary>
    /// <returns>Its position; null if there is none.</returns>
    public int? PositionOf(string name)
    {
        var alike = versions
            .Select(version => version.Fields.Select(field => field.Name))
            .Concat(versions.Select(ColumnNames.Of))
            .SelectMany(names => names.Index())
            .Where(known => Spelling.Same(known.Item, name))
            .ToList();
        if (alike.FindAll(known => known.Item == name) is [var exact, ..])
            return exact.Index;
        return alike.DistinctBy(known => known.Index).ToList() is [var only] ? only.Index : null;
    }

    /// <summary>Differs whenever its logs would be read otherwise, or a field would be found by another name.</summary>
    public override string ToString() =>
        $"{kind.Name} {string.Join(' ', versions.Select(SignatureParser.Write).Distinct())}";
}
