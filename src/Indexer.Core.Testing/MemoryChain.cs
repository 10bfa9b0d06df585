using System.Diagnostics.CodeAnalysis;

namespace Indexer.Core.Testing;

/// <summary>Applies scripted blocks to rows in memory, and is what the handlers see meanwhile.</summary>
internal sealed class MemoryChain(Deployment deployment) : IProjection, IDiscovery
{
    private readonly List<(WatchedContract Contract, long FromBlock)> watches =
    [
        .. deployment.Contracts.Select(contract => (new WatchedContract(contract.Kind, contract.Address, default), 0L)),
    ];

    private readonly List<EarlierEvent> earlier = [];
    private ScriptedBlock block = null!;
    private int logIndex;

    public MemoryRows Rows { get; } = new();

    public IDeployment Deployment => deployment;

    public long ChainId => 1;

    public long BlockNumber => block.Number;

    public DateTimeOffset BlockTime => block.Time;

    public Hash TxHash => block.TxHash;

    public WatchedContract Emitter { get; private set; } = null!;

    public IEnumerable<EarlierEvent> Earlier => Enumerable.Reverse(earlier);

    public void Apply(ScriptedBlock next)
    {
        block = next;
        earlier.Clear();
        // A child is watched from the start of the block that reveals it.
        ForEachEvent((rules, decoded) => rules.Discover?.Invoke(decoded, this));
        ForEachEvent(
            (rules, decoded) =>
            {
                rules.Project?.Invoke(decoded, this);
                earlier.Add(new(Emitter, decoded));
            }
        );
        Rows.EndBlock(block);
    }

    public void UndoAfter(long ancestor)
    {
        watches.RemoveAll(watch => watch.FromBlock > ancestor);
        Rows.UndoAfter(ancestor);
    }

    public WatchedContract? Watched(Address address) =>
        watches.Find(watch => watch.Contract.Address == address).Contract;

    public TransactionCall? Transaction() => null;

    public void Watch(ContractKind kind, Address address, Address parent = default)
    {
        if (!address.IsZero && Watched(address) is null)
            watches.Add((new(kind, address, parent), BlockNumber));
    }

    public int Count(ContractKind kind, Address parent) =>
        watches.Count(watch => watch.Contract.Kind == kind && watch.Contract.Parent == parent);

    public T Call<T>(Address contract, Getter<T> getter, params object[] arguments) =>
        TryCall(contract, getter, out var value, arguments)
            ? value
            : throw new ProtocolTestException(
                $"{getter.Signature} of {contract} is called at block {BlockNumber}. Script it with Answer."
            );

    public bool TryCall<T>(
        Address contract,
        Getter<T> getter,
        [MaybeNullWhen(false)] out T value,
        params object[] arguments
    )
    {
        var answer = block.Answers.GetValueOrDefault(ScriptedBlock.CallOf(contract, getter, arguments));
        value = answer is T fitting ? fitting : default;
        return answer is T;
    }

    public void Want<T>(Address contract, Getter<T> getter, params object[] arguments)
    {
        // Every answer is at hand already.
    }

    public T? Find<T>(T key)
        where T : StateRow => (T?)Rows.Find(key);

    public T Edit<T>(T key)
        where T : StateRow
    {
        var row = Rows.Edit(Own(key));
        (row as CreatedRow)?.NoteEdit(this);
        return (T)row;
    }

    public void Remove<T>(T key)
        where T : StateRow => Rows.Remove(key);

    public void Add(HistoryRow row)
    {
        row.BlockNumber = BlockNumber;
        row.BlockTime = BlockTime;
        row.TxHash = TxHash;
        row.LogIndex = logIndex;
        Rows.Add(Own(row));
    }

    public void Announce(
        Enum kind,
        Address account,
        string? subject,
        BigInteger? amount = null,
        Address? token = null,
        Address? counterparty = null
    ) =>
        Add(
            new Activity
            {
                Protocol = deployment.Protocol.Name,
                Kind = SnakeCase.Of(kind),
                Account = account,
                Subject = subject,
                Amount = amount,
                Token = token,
                Counterparty = counterparty,
            }
        );

    private T Own<T>(T row)
        where T : Row
    {
        row.ChainId = ChainId;
        row.Deployment = deployment.Id;
        return row;
    }

    // An event of a contract that is not watched, or that the protocol does not know, changes nothing.
    private void ForEachEvent(Action<EventRules, object> run)
    {
        for (logIndex = 0; logIndex < block.Events.Count; logIndex++)
        {
            var (address, decoded) = block.Events[logIndex];
            if (Watched(address) is not { } contract)
                continue;
            Emitter = contract;
            var identity = ((decoded as EventValues)?.Layout ?? EventLayout.Of(decoded.GetType())).Identity;
            if (
                deployment
                    .RouterOf(contract.Kind)
                    .Routes.FirstOrDefault(known => known.Rules.Layout.Identity == identity) is
                { } route
            )
                run(route.Rules, decoded);
        }
    }
}
