using Indexer.Core.Testing;
using Xunit;

namespace Tally.Tests;

public sealed class TallyTests
{
    [Fact]
    public void Transfers_add_up()
    {
        var coin = ProtocolTest.AddressOf("coin");
        var alice = ProtocolTest.AddressOf("alice");
        var bob = ProtocolTest.AddressOf("bob");
        var test = new ProtocolTest(new TallyProtocol(), (TallyProtocol.Coin, coin));

        test.Mine(new Emitted(coin, new Transfer(alice, bob, 5)));
        test.Mine(new Emitted(coin, new Transfer(alice, bob, 2)));

        Assert.Equal(7, test.Find(new Total(bob))!.Received);
        test.CheckUndoAndRebuild();
    }
}
