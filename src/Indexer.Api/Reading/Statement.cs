namespace Indexer.Api.Reading;

/// <summary>
/// One SQL statement while it is written. Whatever a client sent reaches it through <see cref="Bind"/> alone.
/// </summary>
/// <param name="asOf">The moment whose tables it reads; null for the present.</param>
internal sealed class Statement(ApiSchema schema, Snapshot snapshot, Availability availability, Moment? asOf)
{
    private readonly List<object?> parameters = [];
    private readonly PastTables? past = asOf is null ? null : new(schema.Past, asOf);
    private int aliases;

    public ApiSchema Schema => schema;

    public Availability Availability => availability;

    /// <summary>The conditions of its filters so far.</summary>
    public int Conditions { get; set; }

    /// <summary>For a leaderboard: when its window began.</summary>
    public Moment? WindowStart { get; set; }

    public string Bind(Scalar scalar, string? value)
    {
        parameters.Add(value);
        return $"${parameters.Count}::{scalar.SqlType}";
    }

    public string BindAll(Scalar scalar, IEnumerable<string?> values)
    {
        parameters.Add(values.ToArray());
        return $"${parameters.Count}::{scalar.SqlType}[]";
    }

    /// <summary>Writes a declaration's SQL for some rows, with the tables of this statement's moment.</summary>
    public string Write(SqlText sql, Scope? own = null, Scope? related = null)
    {
        if (past is not null)
            schema.Past.Require(sql, "This field");
        return sql.Render(part =>
            part switch
            {
                SqlColumn column => (column.Row == RowRole.Own ? own : related)!(column.Leaf),
                SqlValue value => Bind(value.Scalar, value.Text),
                SqlTable { AtWindowStart: true } table => new PastTables(schema.Past, WindowStart!).Named(table.Name),
                SqlTable table => past?.Named(table.Name) ?? SqlNames.Relation(table.Name),
                _ => throw new NotSupportedException($"The API cannot write {part}."),
            }
        );
    }

    /// <summary>Names a row of an entity's table.</summary>
    /// <param name="includeEmpty">True to include the rows that the table's condition hides.</param>
    public NamedRow Name(Entity entity, bool includeEmpty) => Name(entity, OwnRows(entity, includeEmpty));

    /// <param name="source">The SQL for rows that have the entity's columns.</param>
    public NamedRow Name(Entity entity, string source) => new(this, entity, source, $"t{++aliases}");

    /// <summary>Refuses a computed column that needs a past which is not kept.</summary>
    public void RequirePastOf(Entity entity, Leaf leaf)
    {
        if (past is not null && !entity.IsTimeless && leaf.Declared is { ComputedSql: not null } column)
            schema.Past.Require(column, $"{entity.Name}.{GraphNames.Camel(leaf.Column)}");
    }

    public async Task<List<Node>> RunAsync(Select select, CancellationToken cancel)
    {
        var places = Node.PlacesOf(select.Columns.Select(column => column.Name));
        var rows = await snapshot.QueryAsync(new(select.ToString(), parameters), cancel);
        return rows.ConvertAll(row => new Node(places, row, asOf));
    }

    private string OwnRows(Entity entity, bool includeEmpty)
    {
        var table = entity.Table!;
        if (past is not null && !entity.IsTimeless)
        {
            schema.Past.Require(table, entity.Name);
            return past.Rows(table, filtered: !includeEmpty);
        }
        return includeEmpty && table.Where is not null
            ? $"({Catalog.Expand(Catalog.Select(table, table.QuotedStoredName, filtered: false))})"
            : table.QuotedName;
    }
}
