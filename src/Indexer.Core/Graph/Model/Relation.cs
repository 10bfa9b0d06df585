namespace Indexer.Core.Graph;

/// <summary>How many rows a relation leads to.</summary>
public enum Arity
{
    One,

    /// <summary>A plain list, for rows that are few by their nature.</summary>
    Few,

    /// <summary>A connection.</summary>
    Many,
}

/// <summary>A field that leads from a row to other rows.</summary>
public sealed class Relation
{
    public Relation(Entity owner, Entity target, string name, Arity arity, Link link, string? description = null)
    {
        Owner = owner;
        Target = target;
        Name = name;
        Arity = arity;
        Link = link;
        Description = description ?? $"Its {GraphNames.Words(name)}. {target.Description}";
        Keys = [.. link.Condition.ColumnsOf(RowRole.Own)];
    }

    public Entity Owner { get; }

    public Entity Target { get; }

    public string Name { get; }

    public Arity Arity { get; }

    /// <summary>From the owner to the target, or to the table that the relation goes <see cref="Through"/>.</summary>
    public Link Link { get; }

    /// <summary>A table between the two, and the link from it to the target.</summary>
    public (Entity Middle, Link Onward)? Through { get; internal init; }

    public string Description { get; }

    /// <summary>The owner's columns that find the target.</summary>
    public IReadOnlyList<Leaf> Keys { get; }

    /// <summary>True if the target is always of the owner's chain.</summary>
    public bool KeepsChain => Link.KeepsChain && Through?.Onward.KeepsChain != false;

    /// <summary>True if every owner has a target.</summary>
    public bool IsCertain => (Target.Table is null || Target.HasStandIn) && !Keys.Any(key => key.IsNullable);
}
