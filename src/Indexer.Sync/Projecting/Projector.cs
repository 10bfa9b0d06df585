namespace Indexer.Sync.Projecting;

/// <summary>Applies one range's logs to the rows, in chain order, and is what the handlers see meanwhile.</summary>
internal sealed class Projector(
    ChainServices chain,
    WatchList watches,
    BlockRange range,
    RowStore rows,
    CancellationToken cancel
) : LogContext(chain.Id, watches, range), IProjection
{
    // The feed is shared, so a subject that its index refuses would stop every protocol.
    private const int LongestSubject = 800;

    private readonly List<(Deployment Deployment, EarlierEvent Event)> transaction = [];
    private bool blockHasRows;
    private bool logNeededTime;
    private int nextCall;

    public IEnumerable<EarlierEvent> Earlier
    {
        get
        {
            for (var i = transaction.Count - 1; i >= 0; i--)
            {
                if (transaction[i].Deployment == Watch.Deployment)
                    yield return transaction[i].Event;
            }
        }
    }

    /// <param name="undoableFrom">Blocks from here on get undo records.</param>
    public void Run(long undoableFrom)
    {
        foreach (var child in Range.Discovered)
            rows.Appends.Add(
                new ContractRecord(ChainId, child.FromBlock, child.Address, child.Deployment.Id)
                {
                    Kind = child.Contract.Kind.Name,
                    Parent = child.Contract.Parent,
                }
            );

        foreach (
            var failure in Watches.Stops.Failures.Where(stop =>
                stop.BlockNumber >= Range.From && stop.BlockNumber <= Range.To
            )
        )
            rows.Appends.Add(failure);

        var logs = Range.Logs;
        for (var i = 0; i < logs.Count; i++)
        {
            var log = logs[i];
            var next = i + 1 < logs.Count ? logs[i + 1] : null;
            ApplyCallsThrough(log.Block.Number - 1, undoableFrom);
            foreach (var watch in Watches.For(log))
            {
                if (watch.FromBlock > log.Block.Number || !Watches.Stops.Projects(watch, log.Block.Number))
                    continue;
                logNeededTime = false;
                Apply(log, watch);
                if (!logNeededTime && Range.CameWithoutTimes)
                    chain.Times.Note(watch.Router, log, neededTime: false);
            }

            var endsBlock = next?.Block.Number != log.Block.Number;
            if (
                endsBlock
                || next!.Transaction.Index != log.Transaction.Index
                || next.Transaction.Hash != log.Transaction.Hash
            )
                transaction.Clear();
            if (endsBlock)
                ApplyCallsThrough(log.Block.Number, undoableFrom);
            if (endsBlock && blockHasRows)
                EndBlock(log.Block, undoable: log.Block.Number >= undoableFrom);
        }
        ApplyCallsThrough(Range.To, undoableFrom);
    }

    public T? Find<T>(T key)
        where T : StateRow => (T?)rows.Find(Own(key));

    public T Edit<T>(T key)
        where T : StateRow
    {
        var row = rows.Edit(OwnToChange(key));
        (row as CreatedRow)?.NoteEdit(this);
        return (T)row;
    }

    public void Remove<T>(T key)
        where T : StateRow => rows.Remove(OwnToChange(key));

    public void Add(HistoryRow row)
    {
        blockHasRows = true;
        row.ChainId = ChainId;
        row.Deployment = Watch.Deployment.Id;
        row.BlockNumber = BlockNumber;
        row.BlockTime = BlockTime;
        row.TxHash = TxHash;
        row.LogIndex = Log.Index;
        rows.Add(row);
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
                Protocol = Watch.Deployment.Protocol.Name,
                Kind = SnakeCase.Of(kind),
                Account = account,
                Subject =
                    subject is null || (subject.Length <= LongestSubject && !subject.Contains('\0'))
                        ? subject
                        : throw new ArgumentException(
                            $"A subject is at most {LongestSubject} characters, with no NUL."
                        ),
                Amount = amount,
                Token = token,
                Counterparty = counterparty,
            }
        );

    // A read that no prefetch foresaw. Handlers are not asynchronous, so this one waits.
    protected override void FetchPending() => chain.AnswerAsync(Range, cancel).GetAwaiter().GetResult();

    protected override void RequireTime()
    {
        if (!logNeededTime && Range.CameWithoutTimes)
            chain.Times.Note(Watch.Router, Log, neededTime: true);
        logNeededTime = true;
        if (Block.Timestamp != 0)
            return;
        Range.WantedTimes.Add(BlockNumber);
        chain.Times.FillLikelyAsync(Range, Watches, cancel).GetAwaiter().GetResult();
    }

    private void EndBlock(Block block, bool undoable)
    {
        rows.Appends.Add(new BlockRecord(ChainId, block.Number) { BlockHash = block.Hash, BlockTime = block.Time });
        rows.EndBlock(block.Number, block.Time, undoable);
        blockHasRows = false;
    }

    private StateRow OwnToChange(StateRow key)
    {
        blockHasRows = true;
        RequireTime();
        return Own(key);
    }

    private StateRow Own(StateRow key)
    {
        key.Deployment = Watch.Deployment.Id;
        return key;
    }

    private void Apply(Log log, Watch watch)
    {
        MoveTo(log, watch);
        if (watch.RouteOf(log) is not { } route)
        {
            if (watch.Topic is null && !watch.Router.Ignores(log.Signature))
                CountUnread(reason: null);
            return;
        }

        try
        {
            var decoded = route.Decoder.Decode(log);
            route.Rules.Project?.Invoke(decoded, this);
            transaction.Add((watch.Deployment, new(Emitter, decoded)));
        }
        catch (AbiException error)
        {
            CountUnread($"{route.Decoder.Layout.Signature}: {error.Message}");
        }
        catch (Exception error) when (Blame(error) is { } failure)
        {
            throw failure;
        }
    }

    /// <summary>A block's calls follow its logs, and end it.</summary>
    private void ApplyCallsThrough(long block, long undoableFrom)
    {
        var calls = Range.Calls;
        while (nextCall < calls.Count && calls[nextCall].Block.Number <= block)
        {
            var call = calls[nextCall++];
            var number = call.Block.Number;
            foreach (var watch in Watches.At(call.Address))
            {
                if (watch.FromBlock <= number && Watches.Stops.Projects(watch, number))
                    ApplyCall(call, watch);
            }
            var endsBlock = nextCall == calls.Count || calls[nextCall].Block.Number != number;
            if (endsBlock && blockHasRows)
                EndBlock(call.Block, undoable: number >= undoableFrom);
        }
    }

    private void ApplyCall(Log call, Watch watch)
    {
        MoveTo(call, watch);
        // A call comes with its time, and so tells nothing of which logs need one.
        logNeededTime = true;
        foreach (var rule in watch.CallRules.Where(rule => rule.Function.IsCalledBy(call.Data)))
        {
            try
            {
                rule.Project(call.Payload, this);
            }
            catch (AbiException error)
            {
                CountUnread($"{rule.Function.Signature}: {error.Message}");
            }
            catch (Exception error) when (Blame(error) is { } failure)
            {
                throw failure;
            }
        }
    }

    private void CountUnread(string? reason)
    {
        var unread = Edit(new UnreadLog(Emitter.Kind.Name, Log.Signature, Undecodable: reason is not null));
        unread.Count++;
        unread.LastAddress = Log.Address;
        unread.LastTxHash = TxHash;
        unread.Reason = reason;
    }
}
