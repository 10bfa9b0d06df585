namespace Indexer.Sync.Reading;

/// <summary>The log that a rule is looking at. One instance moves along a range.</summary>
internal class LogContext(long chainId, WatchList watches, BlockRange range) : ContractReader, ILogContext
{
    public Log Log { get; private set; } = null!;

    public Watch Watch { get; private set; } = null!;

    public long ChainId => chainId;

    public long BlockNumber => Block.Number;

    public DateTimeOffset BlockTime
    {
        get
        {
            RequireTime();
            return Block.Time;
        }
    }

    public Hash TxHash => Log.Transaction.Hash;

    public WatchedContract Emitter => Watch.EmitterOf(Log);

    public override IDeployment Deployment => Watch.Deployment;

    protected WatchList Watches => watches;

    protected BlockRange Range => range;

    protected override ReadSet Reads => range.Reads;

    protected override Block Block => Log.Block;

    protected override Address? Emitting => Log.Address;

    // The raw store keeps only the answers that were used, and a hint must not send a rebuild to the node.
    protected override bool TakesHints => !range.IsAsStored;

    public void MoveTo(Log log, Watch watch) => (Log, Watch) = (log, watch);

    public WatchedContract? Watched(Address address) =>
        Array
            .Find(WatchesAt(address), other => other.Deployment == Watch.Deployment && other.FromBlock <= BlockNumber)
            ?.Contract;

    public TransactionCall? Transaction()
    {
        var read = Await(
            Reads.Want(Block, Address.Zero, TxHash.ToString(), Stability.Immutable, Emitting),
            "the transaction"
        );
        read.IsUsed = true;
        return read.Answer is { } answer
            ? new(new Address(answer.AsSpan(0, Address.Size)).NullIfZero(), answer.AsMemory(Address.Size))
            : null;
    }

    public virtual Watch[] WatchesAt(Address address) => watches.At(address);

    /// <summary>Has the block's time fetched, if the node left it out of the log.</summary>
    protected virtual void RequireTime()
    {
        if (Block.Timestamp != 0)
            return;
        range.WantedTimes.Add(Block.Number);
        FetchPending();
    }

    /// <summary>False for what only passes through a rule, from an endpoint, the database or a signal.</summary>
    public static bool IsRulesFault(Exception error) =>
        error
            is not (
                ChainChangedException
                or EndpointsFailedException
                or OperationCanceledException
                or Npgsql.NpgsqlException
            );

    /// <summary>Says which log a rule failed on; null if the error is not the rule's.</summary>
    public Exception? Blame(Exception error) =>
        IsRulesFault(error)
            ? new ProtocolFailedException(
                chainId,
                Watch.Deployment.Protocol,
                BlockNumber,
                $"cannot apply log {Log.Index} of block {BlockNumber} ({Emitter.Kind.Name} {Emitter.Address}): "
                    + $"{error.Message}",
                error
            )
            : null;
}
