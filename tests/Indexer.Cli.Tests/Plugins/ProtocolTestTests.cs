using Indexer.Core.Testing;

namespace Indexer.Cli.Tests;

/// <summary>The testing package must catch the handlers that the engine could not undo or rebuild.</summary>
public sealed class ProtocolTestTests
{
    private static readonly ContractKind Counter = new("Counter");

    public enum Habit
    {
        Sound,
        KeepsState,
        ChangesWhatItFound,
        EditsAnArrayInPlace,
    }

    [Theory]
    [InlineData(Habit.Sound, null)]
    [InlineData(Habit.KeepsState, "A rebuild gave other rows")]
    [InlineData(Habit.ChangesWhatItFound, "Undoing the blocks after 1 gave other rows")]
    [InlineData(Habit.EditsAnArrayInPlace, "Undoing the blocks after 1 gave other rows")]
    public void The_shared_check_fails_just_the_unsound_ones(Habit habit, string? finding)
    {
        var address = ProtocolTest.AddressOf("counter");
        var test = new ProtocolTest(new Counting(habit), (Counter, address));
        test.Mine(new Emitted(address, new Bumped(2)));
        test.Mine(new Emitted(address, new Bumped(3)), new Emitted(ProtocolTest.AddressOf("stranger"), new Bumped(4)));

        Assert.Equal([5], test.Find(new Count(0))!.Totals);
        Assert.Equal(finding, Record.Exception(test.CheckUndoAndRebuild)?.Message.Split('.')[0]);
    }

    private sealed record Bumped(BigInteger By);

    [Table("counting.counts", "Counts.")]
    private sealed record Count([Doc("The key.")] int Id) : StateRow
    {
        [Doc("One total.")]
        public BigInteger[] Totals { get; set; } = [0];
    }

    private sealed class Counting(Habit habit) : Protocol
    {
        private BigInteger total;

        public override string Name => "counting";

        public override int Version => 1;

        public override IReadOnlyList<ContractKind> Contracts => [Counter];

        public override Type ActivityKinds => typeof(Habit);

        public override Address Identify(IDeployment deployment) => deployment[Counter];

        protected override void Define(ProtocolBuilder builder) => builder.On<Bumped>(Counter, (bumped, rows) =>
            {
                var found = habit == Habit.ChangesWhatItFound ? rows.Find(new Count(0)) : null;
                var count = found ?? rows.Edit(new Count(0));
                total += bumped.By;
                if (habit == Habit.EditsAnArrayInPlace)
                    count.Totals[0] += bumped.By;
                else
                    count.Totals = [habit == Habit.KeepsState ? total : count.Totals[0] + bumped.By];
            });
    }
}
