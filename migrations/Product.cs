using Indexer.Livetree;
using Indexer.Rara;
using Indexer.Rta;

namespace Indexer.Migrations;

public static class Product
{
    /// <summary>The protocols that this build indexes, with all its tables.</summary>
    public static Catalog Catalog { get; } =
        new([new RaraProtocol(), new LivetreeProtocol(), new RtaProtocol()], typeof(Database).Assembly);
}
