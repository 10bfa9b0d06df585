namespace Indexer.Core.Graph;

/// <summary>A column that aggregates can sum.</summary>
/// <param name="Per">The columns that name its unit. Rows that differ in one of them are never added.</param>
/// <param name="Total">The type of its sum.</param>
public sealed record Amount(Leaf Leaf, IReadOnlyList<Leaf> Per, Scalar Total);

/// <summary>Columns of another table's row that an entity shows as its own.</summary>
/// <param name="Link">It must lead to the whole key of <paramref name="Lender"/>.</param>
public sealed record Loan(Entity Lender, Link Link, IReadOnlyList<Leaf> Leaves);

/// <summary>
/// An object type of the API whose values are rows. It works from names alone, as a table that is made at run time
/// must; <see cref="Entity{T}"/> declares the same by typed expressions.
/// </summary>
public sealed class Entity
{
    public const string ChainColumn = "chain_id";
    public const string DeploymentColumn = "deployment";

    private readonly List<Leaf> leaves;
    private readonly List<Relation> relations = [];
    private readonly List<Amount> amounts = [];
    private readonly List<Loan> loans = [];
    private readonly List<EntityField> fields = [];

    internal Entity(string name, string description, Table? table, IEnumerable<Column> columns)
    {
        Name = name;
        Description = description;
        Table = table;
        leaves = [.. columns.Select(Leaf.Of)];
    }

    public string Name { get; }

    public string Description { get; }

    /// <summary>Null for rows that a field's own SQL computes, and for what exists by its key alone.</summary>
    public Table? Table { get; }

    /// <summary>The protocol that declared it; null for what all share.</summary>
    public Protocol? Protocol { get; internal init; }

    /// <summary>True if a relation that finds no row gives one made from its key.</summary>
    public bool HasStandIn { get; internal set; }

    /// <summary>True if its rows hold at every block.</summary>
    public bool IsTimeless { get; set; }

    /// <summary>True for a view whose rows of one chain depend on another chain's.</summary>
    public bool SpansChains { get; set; }

    /// <summary>
    /// A query for the number of all its rows, where a table keeps it. If it gives null, they are counted.
    /// </summary>
    public SqlText? KeptCount { get; set; }

    public IReadOnlyList<Leaf> Leaves => leaves;

    public IReadOnlyList<Relation> Relations => relations;

    public IReadOnlyList<Amount> Amounts => amounts;

    public IReadOnlyList<Loan> Loans => loans;

    /// <summary>Its fields beyond columns and relations.</summary>
    public IReadOnlyList<EntityField> Fields => fields;

    /// <param name="column">Its name in SQL.</param>
    public Leaf this[string column] =>
        leaves.Find(leaf => leaf.Column == column)
        ?? throw new InvalidOperationException($"{Name} has no column {column}.");

    public bool Has(string column) => leaves.Exists(leaf => leaf.Column == column);

    public void Add(Leaf leaf) => leaves.Add(leaf);

    public void Add(EntityField field) => fields.Add(field);

    public void Hide(params IEnumerable<Leaf> columns) => leaves.RemoveAll(columns.ToHashSet().Contains);

    /// <summary>Lets aggregates sum these columns, apart for each value of <paramref name="per"/>.</summary>
    public void Sums(IEnumerable<Leaf> columns, IReadOnlyList<Leaf> per) =>
        amounts.AddRange(columns.Select(leaf => new Amount(leaf, per, leaf.Scalar)));

    public void Relates(Entity target, string name, Arity arity, Link link, string? description = null) =>
        Add(new Relation(this, target, name, arity, link, description));

    internal void Add(Relation relation) => relations.Add(relation);

    internal void Add(Amount amount) => amounts.Add(amount);

    internal void Borrow(Entity lender, Link link, IEnumerable<Leaf> columns)
    {
        List<Leaf> borrowed =
        [
            .. columns.Select(leaf => new Leaf(leaf.Column, leaf.Scalar, isNullable: true, leaf.Description)),
        ];
        loans.Add(new(lender, link, borrowed));
        leaves.AddRange(borrowed);
    }
}
