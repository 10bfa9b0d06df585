namespace Indexer.Api;

/// <summary>Root fields that find one thing.</summary>
internal static class Lookups
{
    /// <summary>Adds a field that finds a table's row by any of some columns.</summary>
    /// <param name="alias">Another way to match one of the columns at present, whose given value is <c>p</c>'s.</param>
    public static void Lookup(
        this Graph graph,
        Entity entity,
        string name,
        string by,
        string description,
        Link? alias = null
    )
    {
        var (own, scope) = (entity.All(by), entity.All("chain_id deployment"));
        Input[] asOf = PastTables.AreKnown(graph.Catalog, entity.Table!) ? [Moment.Argument(graph)] : [];
        graph.Query.Fields.Add(
            new(name, entity.Name, $"{description} Null if there is none.")
            {
                Arguments =
                [
                    .. own.Concat(scope)
                        .Select(leaf => new Input(
                            Names.Camel(leaf.Column),
                            leaf.Scalar.Type + (own is [var only] && only == leaf ? "!" : ""),
                            leaf.Description
                        )),
                    .. asOf,
                ],
                Load = async batch =>
                {
                    var given = own.Concat(scope)
                        .Select(leaf => (Leaf: leaf, Value: batch.Text(Names.Camel(leaf.Column), leaf.Scalar)))
                        .Where(argument => argument.Value is not null)
                        .ToList();
                    if (!given.Exists(argument => own.Contains(argument.Leaf)))
                        throw Refusal.BadInput(
                            $"`{name}` needs {string.Join(" or ", own.Select(leaf => Names.Camel(leaf.Column)))}."
                        );
                    var moment = await Moment.AskedAsync(batch);
                    var found = await new RowSet(entity, moment).ReadAsync(batch, [null], (sql, row) =>
                    {
                        var conditions = given.Select(argument =>
                        {
                            var value = sql.Bind(argument.Leaf.Scalar, argument.Value);
                            var other =
                                moment is null && alias?.ParentColumns.Single() == argument.Leaf.Column
                                    ? sql.Expand(alias.Render(_ => value, column => row(entity[column])))
                                    : "false";
                            return $"and ({row(argument.Leaf)} = {value} or {other})";
                        });
                        return new Select(row, batch.Wanted(), $"{string.Join(' ', conditions)} limit 2");
                    });
                    return found[0].Count < 2
                        ? [found[0].FirstOrDefault()]
                        : throw Refusal.BadInput(
                            $"More than one {Names.Words(entity.Name)} matches. Add chainId, or deployment."
                        );
                },
            }
        );
    }

    /// <summary>Adds a field for what exists by its key alone, such as an account.</summary>
    public static void Entry(this Graph graph, Entity entity, string name, bool withAsOf = true)
    {
        var key = entity.Leaves.ToList();
        Input[] asOf = withAsOf ? [Moment.Argument(graph)] : [];
        graph.Query.Fields.Add(
            new(name, $"{entity.Name}!", entity.Description)
            {
                Arguments =
                [
                    .. key.Select(leaf => new Input(Names.Camel(leaf.Column), leaf.Type, leaf.Description)),
                    .. asOf,
                ],
                Load = async batch =>
                    [
                        Node.Of(
                            await Moment.AskedAsync(batch),
                            [
                                .. key.Select(leaf =>
                                    (leaf.Column, (object?)batch.Text(Names.Camel(leaf.Column), leaf.Scalar))
                                ),
                            ]
                        ),
                    ],
            }
        );
    }
}
