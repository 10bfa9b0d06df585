namespace Indexer.Storage.Writing;

/// <summary>What a rebuild leaves alone.</summary>
/// <param name="KeptProtocols">Their tables are not touched.</param>
/// <param name="KeptDeployments">Their rows stay in the tables that protocols share.</param>
public sealed record RebuildScope(IReadOnlySet<Protocol> KeptProtocols, IReadOnlyList<Address> KeptDeployments)
{
    public static RebuildScope All { get; } = new(new HashSet<Protocol>(), []);
}
