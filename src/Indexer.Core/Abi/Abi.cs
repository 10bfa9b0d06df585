using System.Diagnostics.CodeAnalysis;

namespace Indexer.Core;

/// <summary>
/// Solidity's standard encoding. <see cref="BigInteger"/> is uint256, <see cref="byte"/> uint8, <see cref="Hash"/> bytes32,
/// <see cref="ChainText"/> string, and a record is the tuple of its constructor's parameters.
/// </summary>
public static class Abi
{
    /// <summary>Solidity's <c>abi.encode(values)</c>.</summary>
    public static byte[] Encode(params object[] values) => AbiWriter.Tuple(values);

    /// <summary>Solidity's <c>uint256(keccak256(abi.encode(values)))</c>.</summary>
    public static BigInteger Id(params object[] values) => Hash.Keccak(Encode(values)).ToUInt256();

    /// <summary>Solidity's <c>abi.decode</c>: one value, or one for each parameter of a record.</summary>
    public static bool TryDecode<T>(ReadOnlySpan<byte> data, [MaybeNullWhen(false)] out T value)
    {
        var budget = AbiReader.BudgetFor(data);
        try
        {
            value = (T)Decoder<T>.Read(data, 0, ref budget);
            return true;
        }
        catch (AbiException)
        {
            value = default;
            return false;
        }
    }

    private static class Decoder<T>
    {
        public static readonly AbiRead Read = AbiType.IsRecord(typeof(T))
            ? AbiReader.Content(AbiType.Of(typeof(T)), typeof(T))
            : AbiReader.For(AbiType.Of(typeof(T)), typeof(T));
    }
}
