using System.Diagnostics.CodeAnalysis;

namespace Indexer.Core;

/// <summary>What may stand in for a getter's answer at an old block, on a node that has no archive state.</summary>
public enum Stability
{
    /// <summary>Nothing: the answer at that very block is needed.</summary>
    Historic,

    /// <summary>The answer at any later block, because it never changes.</summary>
    Immutable,

    /// <summary>
    /// A recent answer, because each change emits a log that has it read again. Exact once sync has caught up.
    /// </summary>
    Latest,
}

/// <summary>A contract function, named by its signature, such as <c>balanceOf(address,uint256)</c>.</summary>
public class Function(string signature)
{
    private readonly byte[] selector = Hash.Keccak(signature).ToArray()[..4];

    public string Signature { get; } = signature;

    public bool IsCalledBy(ReadOnlySpan<byte> input) => input.StartsWith(selector);

    /// <summary>Reads the arguments out of call data, if it calls this function.</summary>
    public bool TryDecodeCall<TArguments>(ReadOnlySpan<byte> input, [MaybeNullWhen(false)] out TArguments arguments)
    {
        arguments = default;
        return IsCalledBy(input) && Abi.TryDecode(input[selector.Length..], out arguments);
    }

    public byte[] Encode(params object[] arguments) =>
        arguments.Length == 0 ? selector : [.. selector, .. Abi.Encode(arguments)];
}

/// <summary>
/// A view function. <typeparamref name="T"/> is its one result, or a record with a parameter for each result.
/// </summary>
public sealed class Getter<T>(string signature, Stability stability = Stability.Historic) : Function(signature)
{
    public Stability Stability { get; } = stability;
}
