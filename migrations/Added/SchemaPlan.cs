using Npgsql;

namespace Indexer.Migrations.Added;

/// <summary>What brings a database to one protocol's present tables, views and comments.</summary>
internal sealed class SchemaPlan
{
    private readonly Catalog catalog;
    private readonly Protocol protocol;
    private readonly SchemaRecord? installed;
    private readonly SchemaRecord wanted;
    private readonly List<TableShape> oldTables;
    private readonly List<TableShape> newTables;

    public SchemaPlan(Catalog catalog, Protocol protocol, SchemaRecord? installed)
    {
        this.catalog = catalog;
        this.protocol = protocol;
        this.installed = installed;
        oldTables = installed is null ? [] : TableShape.Read(installed.Tables);
        newTables = [.. catalog.TablesOf(protocol).SelectMany(TableShape.Of)];
        wanted = new(protocol.Name)
        {
            Tables = TableShape.Write(newTables),
            Views = installed?.Views ?? [],
            DeclarationHash = InstalledSchemas.DeclarationHashOf(protocol),
            DefinitionsHash = InstalledSchemas.Digest(Definitions.Script(catalog, protocol)),
        };
        Change = new(oldTables, newTables);
    }

    public string Name => protocol.Name;

    public ShapeChange Change { get; }

    public bool IsInstalled => wanted == installed;

    private string Schemas =>
        string.Join(
            ", ",
            newTables.Select(table => SqlNames.SchemaOf(table.Name)).Append(Name).Distinct().Select(SqlNames.Literal)
        );

    /// <summary>Drops all that a protocol made. Its schema stays if anything else is in it.</summary>
    public static string DropScript(SchemaRecord schema)
    {
        var dropSchema = $"""
            drop schema if exists {SqlNames.Identifier(schema.Protocol)};
            exception when dependent_objects_still_exist then null;
            """;
        return $"""
            {DropViews(schema)}
            {new ShapeChange(TableShape.Read(schema.Tables), []).Script()}
            {Sql.Block(dropSchema)};
            delete from indexer.schemas where protocol = {SqlNames.Literal(schema.Protocol)};
            {Outdate(schema.Protocol)}
            """;
    }

    /// <returns>The steps, which must run in one transaction.</returns>
    public async Task<Func<CancellationToken, Task>> StepsAsync(NpgsqlConnection session, CancellationToken cancel)
    {
        var definitions = await Definitions.ScriptAsync(session, catalog, protocol, cancel);
        var record = wanted;
        string script;
        if (installed is null && await BareTables.AreInTimeAsync(session, catalog, cancel))
        {
            script = ScriptFor(BareTables.Script(newTables), definitions) + Outdate(Name);
        }
        else if (await AnyHasRowsAsync(session, Change.Unsettled, cancel))
        {
            // Readers keep the old rows until the new ones are there.
            var meanwhile = Change.WithNewTables;
            record = wanted with
            {
                Tables = TableShape.Write(meanwhile),
                PendingScript = ScriptFor(new ShapeChange(meanwhile, newTables), definitions),
            };
            script = ShapeDiffer.Script(oldTables, meanwhile) + Outdate(Name);
        }
        else
        {
            script = ScriptFor(Change, definitions) + (Change.IsEmpty ? "" : Outdate(Name));
        }

        return async token =>
        {
            await session.UpsertAsync(record, token);
            await session.RunScriptAsync(script, token);
            await session.RunScriptAsync(await ReplicaIdentities.ScriptAsync(session, catalog, token), token);
        };
    }

    // A chain that this process does not follow must recompute the protocol too, even if the change is taken back.
    private static string Outdate(string protocol) =>
        $"update indexer.protocols set rules_hash = null where protocol = {SqlNames.Literal(protocol)};\n";

    private static string DropViews(SchemaRecord schema) =>
        schema.Views.Length == 0 ? "" : $"drop view if exists {string.Join(", ", schema.Views)};\n";

    private static async Task<bool> AnyHasRowsAsync(
        NpgsqlConnection session,
        IEnumerable<string> tables,
        CancellationToken cancel
    )
    {
        var tests = tables.Select(table => $"exists (select from {SqlNames.Relation(table)})").Append("false");
        return await session.ScalarAsync<bool>($"select {string.Join(" or ", tests)}", [], cancel);
    }

    private string ScriptFor(ShapeChange change, string definitions) =>
        (change.Removed.Any() || change.Unsettled.Any() ? DropViews(wanted) : "")
        + ScriptFor(change.Script(), definitions);

    // The protocol's views are those that this transaction has written in its schemas.
    private string ScriptFor(string tables, string definitions) =>
        $"""
            create schema if not exists {SqlNames.Identifier(Name)};
            {tables}
            {definitions}
            update indexer.schemas set tables = {SqlNames.Literal(wanted.Tables)}, pending_script = null, views = array(
              select format('%I.%I', nspname, relname)
              from pg_rewrite r join pg_class c on c.oid = ev_class join pg_namespace n on n.oid = relnamespace
              where r.xmin = pg_current_xact_id()::xid and relkind = 'v' and nspname in ({Schemas})
            ) where protocol = {SqlNames.Literal(Name)};

            """;
}
