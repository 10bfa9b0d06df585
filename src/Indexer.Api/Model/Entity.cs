namespace Indexer.Api;

/// <summary>An object type whose values are rows. Columns are named as in SQL, several in one string with spaces between.</summary>
internal sealed class Entity(string name, string description, IEnumerable<Leaf> leaves) : Shape(name, description)
{
    private readonly List<Leaf> leaves = [.. leaves];

    /// <summary>Null for rows that a field's own SQL computes, and for what exists by its key alone, such as an account.</summary>
    public Table? Table { get; init; }

    /// <summary>True if its rows hold at every block.</summary>
    public bool IsTimeless { get; set; }

    /// <summary>Makes a stand-in from its key, for a relation that finds no row.</summary>
    public Func<Node, Node>? StandIn { get; set; }

    /// <summary>SQL for the number of all its rows, where a table keeps it, with tables in braces. Where it gives null, the rows are counted.</summary>
    public string? KeptCount { get; set; }

    public IReadOnlyList<Leaf> Leaves => leaves;

    public List<Relation> Relations { get; } = [];

    /// <summary>The columns that can be summed, each with the columns that name its unit.</summary>
    public Dictionary<Leaf, Leaf[]> Amounts { get; } = [];

    public List<(Table Table, string[] On, string[] Columns)> Borrowed { get; } = [];

    /// <summary>The order of a connection that is given none, and the tie-break of any other.</summary>
    public IEnumerable<Sort> NaturalOrder =>
        Table!
            .Key.Select(column => column.Name)
            .Prepend("block_time")
            .Where(Has)
            .Distinct()
            .Select(column => new Sort(
                this[column],
                Descending: Table.Kind is TableKind.History or TableKind.Operational
            ));

    public Leaf this[string column] =>
        leaves.Find(leaf => leaf.Column == column)
        ?? throw new InvalidOperationException($"{Name} has no column {column}.");

    public bool Has(string column) => leaves.Exists(leaf => leaf.Column == column);

    public Leaf[] All(string columns) => [.. Names.Split(columns).Select(column => this[column])];

    /// <summary>A column's name in GraphQL. It gives way to a relation of the same name.</summary>
    public string NameOf(Leaf leaf)
    {
        var name = Names.Camel(leaf.Column);
        return Relations.Exists(relation => relation.Name == name) ? name + leaf.Scalar.Name : name;
    }

    /// <summary>Lets aggregates sum these columns, apart for each value of <paramref name="per"/>: amounts in different tokens are never added.</summary>
    public Entity Sums(string columns, string per = "")
    {
        foreach (var leaf in All(columns))
            Amounts.Add(leaf, All(per));
        return this;
    }

    /// <param name="sql">An expression on the row <c>r</c>, with other tables in braces.</param>
    public Entity Computes(string column, Scalar scalar, string sql, string description, bool nullable = false)
    {
        leaves.Add(new Leaf(column, scalar, nullable, description) { Expression = sql });
        return this;
    }

    /// <summary>Shows columns of another table's row as its own. <paramref name="on"/> is that table's key.</summary>
    public Entity Borrows(Entity other, string on, string columns)
    {
        string[] key = [.. Names.Split(on), "chain_id", "deployment"];
        var source =
            $"from {{{other.Table!.Name}}} b where {string.Join(" and ", key.Select(column => $"b.{column} = r.{column}"))}";
        Borrowed.Add((other.Table, key, Names.Split(columns)));
        leaves.AddRange(
            other
                .All(columns)
                .Select(leaf => leaf with { IsNullable = true, Lookup = $"select b.{leaf.Column} {source}" })
        );
        return this;
    }

    public Entity Changes(string column, Func<Leaf, Leaf> change)
    {
        leaves[leaves.IndexOf(this[column])] = change(this[column]);
        return this;
    }

    public Entity Hides(string columns)
    {
        foreach (var leaf in All(columns))
            leaves.Remove(leaf);
        return this;
    }

    /// <summary>Adds a relation to one row, and its reverse to many.</summary>
    /// <param name="on">Columns that both have, or pairs as <c>ours=theirs</c>.</param>
    public Entity BelongsTo(Entity target, string name, string on, string? back)
    {
        var link = Link.On(this, target, on);
        if (back is not null)
            target.Relates(this, back, Arity.Many, link.Reversed());
        return Relates(target, name, Arity.One, link);
    }

    /// <summary>Adds a relation to one row, and its reverse to one row.</summary>
    public Entity PairsWith(Entity target, string name, string on, string back)
    {
        var link = Link.On(this, target, on);
        target.Relates(this, back, Arity.One, link.Reversed());
        return Relates(target, name, Arity.One, link);
    }

    public Entity Relates(Entity target, string name, Arity arity, Link link, string? description = null)
    {
        Relations.Add(
            new Relation(
                this,
                target,
                name,
                arity,
                link,
                description ?? $"Its {Names.Words(name)}. {target.Description}"
            )
        );
        return this;
    }

    public Entity With(Field field)
    {
        Fields.Add(field);
        return this;
    }
}

internal sealed record Sort(Leaf Leaf, bool Descending);
