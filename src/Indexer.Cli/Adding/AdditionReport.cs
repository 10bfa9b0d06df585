using Indexer.Core.Graph;

namespace Indexer.Cli.Adding;

/// <summary>Tells what a new contract brings: its tables, and a first query.</summary>
internal static class AdditionReport
{
    private const int FieldsAsked = 4;

    public static IEnumerable<string> Of(Catalog catalog, string protocol, string contract, string path)
    {
        var all = catalog.Protocols.Single(known => Spelling.Same(known.Name, protocol)).Tables;
        List<Table> tables = [.. all.Where(table => table.Event is null || table.Event.Contract == contract)];
        yield return "Its tables:";
        var width = tables.Select(table => table.Name.Length).DefaultIfEmpty().Max();
        foreach (var table in tables)
        {
            var columns = string.Join(", ", table.OwnColumns.Select(column => column.Name));
            yield return $"  {table.Name.PadRight(width)}  {columns}";
        }

        if ((tables.Find(table => table.Event?.Name == "Transfer") ?? tables.FirstOrDefault()) is not { } first)
            yield break;
        var query = QueryOf(GraphModel.Of(catalog), first);
        yield return "";
        yield return $"Start it with `indexer run{(path == "indexer.json" ? "" : $" --config {path}")}`, and then ask:";
        var body = $$"""{"query":"{{query}}"}""";
        yield return $"  curl {ListenUrls.Default}/graphql -H 'content-type: application/json' -d '{body}'";
    }

    private static string QueryOf(GraphModel model, Table table)
    {
        var connection = model.Roots.OfType<ConnectionField>().Single(root => root.Entity.Table == table);
        var names = new FieldNames(connection.Entity);
        var fields = table.OwnColumns.Take(FieldsAsked).Select(column => names[connection.Entity[column.Name]]);
        return $"{{ {connection.Name}(first: 5) {{ totalCount nodes {{ {string.Join(' ', fields)} }} }} }}";
    }
}
