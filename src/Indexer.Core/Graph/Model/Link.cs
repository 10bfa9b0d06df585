namespace Indexer.Core.Graph;

/// <summary>The condition under which two rows belong together.</summary>
/// <param name="Condition">SQL on the own row and the related one.</param>
public sealed record Link(SqlText Condition)
{
    /// <summary>The columns that it holds equal.</summary>
    public IReadOnlyList<(Leaf Own, Leaf Related)> Pairs { get; private init; } = [];

    internal bool KeepsChain =>
        Pairs.Any(pair => pair.Own.Column == Entity.ChainColumn && pair.Related.Column == Entity.ChainColumn);

    /// <summary>Equal columns, within one chain and one deployment wherever both sides belong to one.</summary>
    public static Link On(Entity own, Entity related, params IReadOnlyList<(Leaf Own, Leaf Related)> pairs)
    {
        string[] scope = related.Table is null ? [] : [Entity.ChainColumn, Entity.DeploymentColumn];
        var shared = scope.Where(column => own.Has(column) && related.Has(column));
        // A column that is paired already means something else, as an NFT's own chain does.
        shared = shared.Except(pairs.Select(pair => pair.Own.Column));
        return Of([.. pairs.Union(shared.Select(column => (own[column], related[column])))]);
    }

    internal Link Reversed() => Of([.. Pairs.Select(pair => (pair.Related, pair.Own))]);

    /// <summary>Just these equal columns.</summary>
    public static Link Of(IReadOnlyList<(Leaf Own, Leaf Related)> pairs)
    {
        var equalities = pairs.Select(
            SqlText (pair) => $"{pair.Related.Of(RowRole.Related)} = {pair.Own.Of(RowRole.Own)}"
        );
        return new(SqlText.Join(" and ", equalities)) { Pairs = pairs };
    }
}
