using System.Diagnostics.CodeAnalysis;

namespace Indexer.Core;

/// <summary>
/// Solidity's standard encoding. <see cref="BigInteger"/> is uint256, <see cref="byte"/> uint8, <see cref="Hash"/>
/// bytes32, <see cref="ChainText"/> string, and a record is the tuple of its constructor's parameters.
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

    private static AbiRead ReaderOf(Type type)
    {
        if (type == typeof(ReturnData))
            return (data, _, ref _) =>
                data.IsEmpty ? throw new AbiException("no data") : new ReturnData(data.ToArray());
        return AbiType.IsRecord(type)
            ? AbiReader.Content(AbiType.Of(type), type)
            : AbiReader.For(AbiType.Of(type), type);
    }

    private static class Decoder<T>
    {
        public static readonly AbiRead Read = ReaderOf(typeof(T));
    }
}

/// <summary>The undecoded answer of a <see cref="Getter{T}"/> whose results are known only at run time.</summary>
public readonly struct ReturnData(ReadOnlyMemory<byte> bytes)
{
    /// <summary>A value of its <see cref="AbiType.ValueType"/> for each result; null if they do not fit.</summary>
    public IReadOnlyList<object>? As(IEnumerable<AbiType> results)
    {
        var budget = AbiReader.BudgetFor(bytes.Span);
        try
        {
            return (object[])AbiReader.Content(AbiType.Tuple(results), typeof(object[]))(bytes.Span, 0, ref budget);
        }
        catch (AbiException)
        {
            return null;
        }
    }
}
