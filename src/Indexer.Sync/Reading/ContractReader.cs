using System.Diagnostics.CodeAnalysis;

namespace Indexer.Sync.Reading;

/// <summary>Answers a rule's contract reads from a <see cref="ReadSet"/>, at one block.</summary>
internal abstract class ContractReader : IContractReader
{
    public abstract IDeployment Deployment { get; }

    protected abstract ReadSet Reads { get; }

    protected abstract Block Block { get; }

    /// <summary>The contract whose log is at hand, if there is one.</summary>
    protected virtual Address? Emitting => null;

    protected virtual bool TakesHints => true;

    public T Call<T>(Address contract, Getter<T> getter, params object[] arguments)
    {
        while (true)
        {
            var read = Await(Ask(contract, getter, arguments), getter.Signature);
            if (ReadSet.TryDecode<T>(read, out var value))
            {
                read.IsUsed = true;
                return value;
            }
            if (Reads.Retry(read))
                continue;
            var refusal =
                $"{getter.Signature} of {contract} "
                + $"{(read.Answer is null ? "reverts" : "gives an answer of another type")}";
            throw new ReadFailedException(
                $"{refusal} at block {Block.Number}, and must not. "
                    + "Check that the contracts are configured under the right names, and that the endpoint is sound."
            )
            {
                Refusal = refusal,
            };
        }
    }

    public bool TryCall<T>(
        Address contract,
        Getter<T> getter,
        [MaybeNullWhen(false)] out T value,
        params object[] arguments
    )
    {
        var read = Await(Ask(contract, getter, arguments), getter.Signature);
        read.IsUsed = true;
        value = default;
        // A required call, or an earlier release, may have stored a larger answer.
        return read.Answer?.Length <= Read.MostBytes && ReadSet.TryDecode(read, out value);
    }

    public void Want<T>(Address contract, Getter<T> getter, params object[] arguments)
    {
        if (TakesHints)
            Ask(contract, getter, arguments);
    }

    /// <summary>Gets the pending reads answered, or stops the caller until they are.</summary>
    protected virtual void FetchPending() => throw new ReadPendingException();

    protected virtual Stability StabilityOf<T>(Getter<T> getter) => getter.Stability;

    protected Read Await(Read read, string what)
    {
        if (!read.IsAnswered)
            FetchPending();
        return !read.LacksState
            ? read
            : throw new ReadFailedException(
                $"{what} of {read.Key.To} must be read at block {Block.Number}, "
                    + "and no endpoint has the state of that block. Add an archive node under \"rpc\"."
            );
    }

    private Read Ask<T>(Address contract, Getter<T> getter, object[] arguments) =>
        Reads.Want(Block, contract, Hex.Encode(getter.Encode(arguments)), StabilityOf(getter), Emitting);
}
