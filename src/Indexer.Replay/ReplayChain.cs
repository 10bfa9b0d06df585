using System.Collections.Immutable;
using System.Security.Cryptography;
using System.Text;

namespace Indexer.Replay;

/// <summary>
/// A chain in memory that plays a recording, or is scripted block by block, or both. It is thread-safe.
/// </summary>
public sealed class ReplayChain
{
    public const long GenesisTime = 1_700_000_000;
    public const long BlockSeconds = 2;

    private const int RecordedBranch = 0;

    private readonly Lock gate = new();
    private volatile State state;
    private int branch = RecordedBranch + 1;

    /// <summary>A chain that has only its empty block 0.</summary>
    /// <param name="provable">Gives blocks true hashes and receipts roots, and not made-up ones.</param>
    public ReplayChain(long id, bool provable = false)
    {
        state = new State(id, null, provable).With(GenesisTime, [], branch);
    }

    /// <summary>A recording, played up to <paramref name="head"/>; by default to its end.</summary>
    public ReplayChain(Recording recording, long? head = null, bool provable = false)
    {
        state = new State(recording.ChainId, recording, provable);
        PlayTo(head ?? recording.LastBlock);
    }

    public long Id => state.Id;

    public long Head => state.Head;

    /// <summary>The chain as it is now. Later changes do not show in it.</summary>
    public IChainView View => state;

    /// <summary>How far <c>finalized</c> is behind the head, 128 at first; null refuses the tag.</summary>
    public int? Finality
    {
        get => state.Finality;
        set => Change(now => now with { Finality = value });
    }

    public ReplayBlock this[long number] => state.BlockAt(number);

    /// <summary>Adds a block with one transaction, which holds these logs.</summary>
    public ReplayBlock Mine(ReplayLog first, params IEnumerable<ReplayLog> others) =>
        Mine(new ReplayTransaction([first, .. others]));

    /// <summary>Adds a block, <see cref="BlockSeconds"/> after its parent.</summary>
    public ReplayBlock Mine(params IEnumerable<ReplayTransaction> transactions) => MineAt(null, transactions);

    /// <summary>Adds a block with this Unix time.</summary>
    public ReplayBlock MineAt(long? timestamp, params IEnumerable<ReplayTransaction> transactions) =>
        Change(now => now.Mined(timestamp, transactions, branch)).Blocks[^1];

    public void MineEmpty(int count = 1) =>
        Change(now => Enumerable.Range(0, count).Aggregate(now, (chain, _) => chain.Mined(null, [], branch)));

    /// <summary>
    /// Adds the recording's blocks from the head on. On recorded parents they always get the same hashes, which heals a
    /// fork.
    /// </summary>
    public void PlayTo(long number) =>
        Change(now =>
        {
            var recording = now.Recording ?? throw new InvalidOperationException("This chain has no recording.");
            while (now.Head < Math.Min(number, recording.LastBlock))
            {
                var next = recording.Blocks[now.Blocks.Count];
                now = now.With(next.Timestamp, next.Transactions, RecordedBranch);
            }
            return now;
        });

    /// <summary>
    /// Drops the blocks after this one, and the scripted answers that began in them. Blocks mined from now on form a
    /// fork.
    /// </summary>
    public void Rewind(long toBlock) =>
        Change(now =>
        {
            branch++;
            var dropped = now.Blocks.GetRange((int)toBlock + 1, (int)(now.Head - toBlock));
            return now with
            {
                Blocks = now.Blocks.GetRange(0, (int)toBlock + 1),
                Numbers = now.Numbers.RemoveRange(dropped.Select(block => block.Hash)),
                Homes = now.Homes.RemoveRange(
                    dropped.SelectMany(block => block.Transactions).Select(transaction => transaction.Hash)
                ),
                Answers = now.Answers.ToImmutableDictionary(
                    call => call.Key,
                    call => call.Value.RemoveAll(answer => answer.FromBlock > toBlock)
                ),
            };
        });

    /// <summary>
    /// Scripts a call's result from a block on. The answer scripted last wins, also over the recording.
    /// </summary>
    public void Answer(Address to, byte[] data, byte[] result, long fromBlock = 0) =>
        Answer(to, data, new CallAnswer(result, FromBlock: fromBlock));

    public void Answer(Address to, byte[] data, CallAnswer answer) =>
        Change(now =>
        {
            var key = Recording.CallKey(to, data);
            return now with { Answers = now.Answers.SetItem(key, now.Answers.GetValueOrDefault(key, []).Add(answer)) };
        });

    private static Hash Digest(string text) => new(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    private State Change(Func<State, State> change)
    {
        lock (gate)
            return state = change(state);
    }

    private sealed record State(long Id, Recording? Recording, bool IsProvable) : IChainView
    {
        public ImmutableList<ReplayBlock> Blocks { get; init; } = [];

        public ImmutableDictionary<Hash, long> Numbers { get; init; } = [];

        public ImmutableDictionary<Hash, long> Homes { get; init; } = [];

        public ImmutableDictionary<string, ImmutableList<CallAnswer>> Answers { get; init; } = [];

        public int? Finality { get; init; } = 128;

        public long Head => Blocks.Count - 1;

        public long? Finalized => Finality is { } depth ? Math.Max(0, Head - depth) : null;

        public ReplayBlock BlockAt(long number) => Blocks[(int)number];

        public long? NumberOf(Hash block) => Numbers.TryGetValue(block, out var number) ? number : null;

        public long? BlockOf(Hash transaction) => Homes.TryGetValue(transaction, out var number) ? number : null;

        public CallAnswer? Call(Address to, byte[] data, long block)
        {
            var key = Recording.CallKey(to, data);
            return (Recording?.Calls[key] ?? [])
                .Concat(Answers.GetValueOrDefault(key, []))
                .LastOrDefault(answer => answer.FromBlock <= block && block <= answer.ToBlock);
        }

        public State Mined(long? timestamp, IEnumerable<ReplayTransaction> transactions, int branch) =>
            With(timestamp ?? Blocks[^1].Timestamp + BlockSeconds, [.. transactions.Select(Named)], branch);

        public State With(long timestamp, IReadOnlyList<ReplayTransaction> transactions, int branch)
        {
            var parent = Blocks.IsEmpty ? default : Blocks[^1].Hash;
            var header = IsProvable ? TrueHeader.Of(Blocks.Count, parent, timestamp, transactions, branch) : null;
            var hash = header?.Hash ?? Digest($"{Id} {parent} {branch}");
            var block = new ReplayBlock(Blocks.Count, hash, parent, timestamp, transactions) { Header = header };
            return this with
            {
                Blocks = Blocks.Add(block),
                Numbers = Numbers.Add(block.Hash, block.Number),
                Homes = Homes.SetItems(
                    transactions.Select(transaction => KeyValuePair.Create(transaction.Hash, block.Number))
                ),
            };
        }

        // The branch plays no part, so one script gives the same transaction hashes with or without forks on the way.
        private ReplayTransaction Named(ReplayTransaction transaction, int index)
        {
            if (transaction.Hash != default)
                return transaction;
            var logs = transaction.Logs.Select(log =>
                $"{log.Address}{string.Concat(log.Topics)}{Hex.Encode(log.Data)}"
            );
            return transaction with
            {
                Hash = Digest($"{Id} {Blocks.Count} {index} {Hex.Encode(transaction.Input)} {string.Concat(logs)}"),
            };
        }
    }
}
