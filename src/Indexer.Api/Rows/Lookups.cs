namespace Indexer.Api.Rows;

/// <summary>Root fields that find one thing.</summary>
internal static class Lookups
{
    public static Field Lookup(ApiSchema schema, LookupField lookup)
    {
        var entity = lookup.Entity;
        Leaf[] columns = [.. lookup.By, entity[Entity.ChainColumn], entity[Entity.DeploymentColumn]];
        Input ArgumentOf(Leaf leaf)
        {
            var isRequired = lookup.By is [var only] && only == leaf;
            return new(NameOf(leaf), leaf.Scalar.Type + (isRequired ? "!" : ""), leaf.Description);
        }
        return new(lookup.Name, entity.Name, $"{lookup.Description} Null if there is none.")
        {
            Arguments = [.. columns.Select(ArgumentOf), .. Moment.Argument(schema, entity)],
            Load = async batch => [await FindAsync(batch, lookup, columns)],
        };
    }

    public static Field Entry(ApiSchema schema, EntryField entry)
    {
        var key = entry.Entity.Key().ToList();
        return new(entry.Name, $"{entry.Entity.Name}!", entry.Description)
        {
            Arguments =
            [
                .. key.Select(leaf => new Input(NameOf(leaf), leaf.Type, leaf.Description)),
                .. entry.HasAsOf ? Moment.Argument(schema, entry.Entity) : [],
            ],
            Load = async batch =>
            {
                var values = key.ConvertAll(leaf => (leaf.Column, (object?)ValueOf(batch, leaf)));
                return [Node.Of(await Moment.AskedAsync(batch), values)];
            },
        };
    }

    private static string NameOf(Leaf leaf) => GraphNames.Camel(leaf.Column);

    private static string? ValueOf(Batch batch, Leaf leaf) => batch.Text(NameOf(leaf), leaf.Scalar);

    private static async Task<Node?> FindAsync(Batch batch, LookupField lookup, Leaf[] columns)
    {
        var given = columns.Where(leaf => ValueOf(batch, leaf) is not null).ToList();
        if (!given.Intersect(lookup.By).Any())
            throw Refusal.BadInput($"`{lookup.Name}` needs {string.Join(" or ", lookup.By.Select(NameOf))}.");

        var asOf = await Moment.AskedAsync(batch);
        var alias = lookup.Alias?.Condition;
        var rows = new RowSet(lookup.Entity, asOf) { Filter = ChainFilter.Only(batch.Number(ChainFilter.Field)) };
        var found = await rows.ReadAsync(batch, (sql, row) =>
        {
            string Matches(Leaf leaf)
            {
                var value = sql.Bind(leaf.Scalar, ValueOf(batch, leaf));
                var hasAlias = alias?.ColumnsOf(RowRole.Own).Contains(leaf) == true;
                var isAlias = hasAlias ? sql.Write(alias!, _ => value, row.Column) : "false";
                return $"({row.Column(leaf)} = {value} or {isAlias})";
            }
            return new Select(row.Column, batch.Wanted(), $"and {string.Join(" and ", given.Select(Matches))} limit 2");
        });
        return found.Count < 2
            ? found.FirstOrDefault()
            : throw Refusal.BadInput(
                $"More than one {GraphNames.Words(lookup.Entity.Name)} matches. Add chainId, or deployment."
            );
    }
}
