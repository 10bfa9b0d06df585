namespace Indexer.Storage.Writing;

/// <summary>
/// The temporary table that stands in for a derived one during a rebuild, and the SQL that compares the two. In that
/// SQL the real row is <c>r</c>, the twin's is <c>s</c>, and the chain's id is <c>$1</c>.
/// </summary>
/// <param name="Kept">In a table that protocols share: the deployments whose rows are left alone.</param>
internal sealed record Twin(DerivedTable Real, IReadOnlyList<Address> Kept)
{
    /// <summary>
    /// The last block that was replayed. A fork may have taken a kept deployment's later blocks away.
    /// </summary>
    public long LastBlock { get; init; } = long.MaxValue;

    public string Name => "pg_temp." + SqlNames.Fit(Real.Name);

    public string Quoted => SqlNames.Relation(Name);

    /// <summary>From the schema, since the real table may still wait for its new shape.</summary>
    public string Create =>
        $"create temporary table {Quoted} ({Real.Shape.ColumnList()}{(NeedsKeyAtOnce ? $", {PrimaryKey}" : "")})";

    /// <summary>Null if it needs no key, or has it already.</summary>
    public string? AddKey => Real.IsMutable && !NeedsKeyAtOnce ? $"alter table {Quoted} add {PrimaryKey}" : null;

    /// <summary>The real rows that the twin does not have.</summary>
    public string Outdated => $"{RealRows} and not exists (select from {Quoted} s where {SameRow})";

    /// <summary>The twin's rows that the real table does not have.</summary>
    public string Missing =>
        $"{OwnRows} and not exists (select from {Real.Quoted} r where r.chain_id = $1 and {SameRow})";

    public string CountsDiffer => $"select (select count(*) {OwnRows}) <> (select count(*) {RealRows})";

    /// <summary>Once the outdated rows are gone, the keys alone tell which are missing.</summary>
    public string InsertMissing =>
        $"""
            insert into {Real.Quoted} ({Columns})
            select {Columns} {OwnRows} and not exists (select from {Real.Quoted} r where {SameKey})
            """;

    /// <summary>
    /// The rows that are too many, those that are too few, and the key of one; no row if none differs.
    /// </summary>
    public string Differences =>
        $"""
            select count(*) filter (where _surplus > 0), count(*) filter (where _surplus < 0),
                   min(left(concat_ws(' ', {Key}), 300))
            from (select {Key}, sum(_side) as _surplus
                  from (select {Columns}, 1 as _side {RealRows} union all select {Columns}, -1 {OwnRows}) both_sides
                  group by {Columns} having sum(_side) <> 0) differing
            having count(*) > 0
            """;

    /// <summary>
    /// For a history table: whether a log has rows both of a deployment that is kept and of one that is not.
    /// </summary>
    public string SharesLog =>
        $"""
            select exists (
              select block_number, log_index from {Real.Quoted} r where r.chain_id = $1 and not {InScope("r")}
              intersect (select block_number, log_index {RealRows}
                         union all select block_number, log_index from {Quoted}))
            """;

    // An index refuses a key of long text. Met while rows are copied, that can be blamed on their protocol.
    private bool NeedsKeyAtOnce =>
        Real.IsMutable && Real.Declaration.Key.Any(column => column.Type == typeof(string) || column.Type.IsArray);

    private string Columns => string.Join(", ", Real.Columns);

    private string Key => string.Join(", ", Real.Key);

    private string PrimaryKey => $"primary key ({Key})";

    private string RealRows => $"from {Real.Quoted} r where r.chain_id = $1 and {InScope("r")}";

    private string OwnRows => $"from {Quoted} s where {InScope("s")}";

    private string SameKey => string.Join(" and ", Real.Key.Select(column => $"s.{column} = r.{column}"));

    private string SameRow =>
        SameKey
        + string.Concat(
            Real.Columns.Except(Real.Key).Select(column => $" and s.{column} is not distinct from r.{column}")
        );

    private string InScope(string row)
    {
        if (Kept.Count == 0)
            return "true";
        var deployments = string.Join(", ", Kept.Select(id => $"'{id}'"));
        return $"({row}.deployment not in ({deployments}) or {row}.{Real.BlockColumn} > {LastBlock})";
    }
}
