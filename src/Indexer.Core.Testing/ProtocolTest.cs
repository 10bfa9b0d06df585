namespace Indexer.Core.Testing;

/// <summary>An event record, and the contract that emits it.</summary>
public sealed record Emitted(Address By, object Event);

/// <summary>A protocol gave rows that depend on more than its logs.</summary>
public sealed class ProtocolTestException(string message) : Exception(message);

/// <summary>
/// Runs one deployment's handlers in memory, with no node and no database: events in, rows out. Computed columns and
/// views are SQL, and are not filled.
/// </summary>
public sealed class ProtocolTest
{
    private readonly Deployment deployment;
    private readonly List<ScriptedBlock> blocks = [];
    private readonly MemoryChain chain;
    private Dictionary<string, object?> answers = [];

    /// <param name="contracts">The address of each configured contract.</param>
    public ProtocolTest(Protocol protocol, params IEnumerable<(ContractKind Kind, Address Address)> contracts)
    {
        deployment = new(
            protocol,
            [.. contracts.Select(contract => new ConfiguredContract(contract.Kind, contract.Address, 0))]
        );
        chain = new(deployment);
    }

    /// <summary>An address for a name, the same each time.</summary>
    public static Address AddressOf(string name) => new(Hash.Keccak(name).ToArray().AsSpan(..Address.Size));

    /// <summary>Scripts a getter's result from the next block on. A call that is not scripted reverts.</summary>
    public void Answer<T>(Address contract, Getter<T> getter, T result, params object[] arguments) =>
        answers = new(answers) { [ScriptedBlock.CallOf(contract, getter, arguments)] = result };

    /// <summary>Applies a block that holds one transaction with these events. Blocks count from 1.</summary>
    public void Mine(params IEnumerable<Emitted> events)
    {
        blocks.Add(new(blocks.Count + 1, [.. events], answers));
        chain.Apply(blocks[^1]);
    }

    /// <summary>The row that has this key; null if there is none.</summary>
    public T? Find<T>(T key)
        where T : StateRow => (T?)chain.Rows.Find(key);

    /// <summary>A table's rows. Those of a history table, such as <see cref="Activity"/>, are in order.</summary>
    public IReadOnlyList<T> Rows<T>()
        where T : Row => [.. chain.Rows.All.OfType<T>()];

    /// <summary>
    /// Checks what the indexer relies on, for the blocks so far: a rebuild gives the same rows, undoing any number of
    /// blocks gives the rows from before them, and applying them again gives the same rows once more. A handler fails
    /// this if it keeps state of its own, reads the clock, changes a row that it only found, or edits an array in
    /// place.
    /// </summary>
    /// <exception cref="ProtocolTestException">Some rows differ.</exception>
    public void CheckUndoAndRebuild()
    {
        var replay = new MemoryChain(deployment);
        List<List<string>> states = [replay.Rows.Describe()];
        foreach (var block in blocks)
        {
            replay.Apply(block);
            states.Add(replay.Rows.Describe());
        }
        Compare("A rebuild", chain.Rows.Describe(), states[^1]);

        for (var ancestor = blocks.Count - 1; ancestor >= 0; ancestor--)
        {
            replay.UndoAfter(ancestor);
            Compare($"Undoing the blocks after {ancestor}", states[ancestor], replay.Rows.Describe());
            replay.Apply(blocks[ancestor]);
            Compare($"Applying block {ancestor + 1} again", states[ancestor + 1], replay.Rows.Describe());
        }
    }

    private static void Compare(string step, List<string> expected, List<string> actual)
    {
        if (expected.SequenceEqual(actual))
            return;
        throw new ProtocolTestException(
            $"{step} gave other rows. It lacks [{expected.Except(actual).FirstOrDefault()}], "
                + $"and has [{actual.Except(expected).FirstOrDefault()}]."
        );
    }
}
