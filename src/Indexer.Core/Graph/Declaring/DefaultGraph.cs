namespace Indexer.Core.Graph;

/// <summary>
/// Serves each table that declares no API from its schema alone: <c>tally.totals</c> is <c>tallyTotals</c>.
/// </summary>
internal static class DefaultGraph
{
    private const string Escape = "Row";

    // The API names further types by these endings. A table that has one gets another, so that the filter of dex.pair
    // and the rows of dex.pair_filter never meet, whichever was added first.
    private static readonly string[] Endings =
    [
        "Connection",
        "Edge",
        "Filter",
        "List",
        "Order",
        "Group",
        "Sums",
        "Bucket",
        "Comparison",
        Escape,
    ];

    // Those of the API's own names that two words could spell.
    private static readonly string[] OwnTypes = ["PageInfo", "BlockRef", "BigInt", "DateTime", "SortDirection"];

    public static void Define(GraphModel model)
    {
        var fields = model.Roots.Select(root => root.Name).Append("activityCursor").ToHashSet();
        var types = model.Entities.SelectMany(TypeNamesOf).Concat(OwnTypes).ToHashSet();
        foreach (var protocol in model.Catalog.Protocols)
        {
            var graph = new GraphBuilder(model, protocol);
            foreach (var table in model.Catalog.TablesOf(protocol).Except(model.Declared).ToList())
            {
                var type = GraphNames.Pascal(table.Name);
                if (Endings.Any(ending => type.EndsWith(ending, StringComparison.Ordinal)))
                    type += Escape;
                var connection = GraphNames.Claim(GraphNames.Camel(table.Name), fields);
                var entity = graph.Table(table, connection, GraphNames.Claim(type, types));
                AddSums(entity);
                RelateToken(entity, model.Of<Token>());
            }
        }
    }

    private static IEnumerable<string> TypeNamesOf(Entity entity) =>
        entity
            .Leaves.Select(leaf => leaf.Scalar.Name)
            .Concat(entity.Fields.OfType<CandleSeries>().Select(series => series.Candle.Name))
            .Append(entity.Name);

    // So that a balance can be shown in its token's units. The column keeps the plain name.
    private static void RelateToken(Entity entity, Entity tokens)
    {
        if (entity.Table!.Key[0] is { Name: "token" } key && key.Type == typeof(Address))
            entity.Relates(
                tokens,
                "tokenDetails",
                Arity.One,
                Link.On(entity, tokens, (entity["token"], tokens["address"]))
            );
    }

    private static void AddSums(Entity entity)
    {
        foreach (var column in entity.Table!.Columns)
        {
            if (column.SummedPer is not { } unit)
                continue;
            var leaf = entity[column.Name];
            // A sum outgrows the width of what it adds.
            var total = leaf.Scalar == Scalar.Float ? Scalar.Float : Scalar.BigInt;
            entity.Add(new Amount(leaf, [.. unit.Select(name => entity[name])], total));
        }
    }
}
