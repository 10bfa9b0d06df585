namespace Indexer.Declared.Abis;

public sealed record AbiFunction(string Name, IReadOnlyList<AbiType> Inputs, IReadOnlyList<AbiType> Outputs)
{
    public string Signature => Name + AbiType.Tuple(Inputs);
}

/// <summary>A contract's events and functions. The versions of a proxy may each list the same one.</summary>
public sealed record ContractAbi(IReadOnlyList<EventLayout> Events, IReadOnlyList<AbiFunction> Functions)
{
    public static ContractAbi Empty { get; } = new([], []);

    public static ContractAbi Join(IReadOnlyCollection<ContractAbi> parts) =>
        new([.. parts.SelectMany(part => part.Events)], [.. parts.SelectMany(part => part.Functions)]);

    /// <summary>Reads entries as Solidity declares them, such as <c>event Paused(address account)</c>.</summary>
    /// <exception cref="FormatException">One is no such entry, or passes a limit.</exception>
    public static ContractAbi Parse(params IEnumerable<string> signatures) =>
        Join([.. signatures.Select(SignatureParser.Parse)]);
}
