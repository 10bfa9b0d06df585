namespace Indexer.Api.Reading;

/// <summary>A column of a row, or of the one row that some relations lead to from it.</summary>
/// <param name="Leaf">Null for whether that row exists.</param>
internal sealed record ColumnPath(IReadOnlyList<Relation> Via, Leaf? Leaf)
{
    /// <summary>What a <see cref="Node"/> holds it under.</summary>
    public string Name { get; } = string.Concat(Via.Select(relation => relation.Name + ".")) + Leaf?.Column;

    public Scalar Scalar => Leaf?.Scalar ?? Scalar.Boolean;

    public bool IsNullable => Leaf is not null && (Leaf.IsNullable || Via.Any(relation => !relation.IsCertain));

    public static ColumnPath Of(Leaf leaf) => new([], leaf);

    public static ColumnPath PresenceOf(Relation relation) => new([relation], null);
}
