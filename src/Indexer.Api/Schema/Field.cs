namespace Indexer.Api.Schema;

/// <summary>An argument, or a field of an input type.</summary>
/// <param name="Type">Its type, as in GraphQL.</param>
/// <param name="Default">Its default, as in GraphQL.</param>
internal sealed record Input(string Name, string Type, string Description, string? Default = null);

/// <summary>A field of an object type. It has <see cref="Read"/> or <see cref="Load"/>.</summary>
/// <param name="Type">Its type, as in GraphQL.</param>
internal sealed record Field(string Name, string Type, string Description)
{
    public IReadOnlyList<Input> Arguments { get; init; } = [];

    /// <summary>The columns that its row must be read with.</summary>
    public IReadOnlyList<Leaf> Needs { get; init; } = [];

    /// <summary>The relation to one row that it follows, if it does.</summary>
    public Relation? ToOne { get; init; }

    /// <summary>Answers from the parent alone.</summary>
    public Func<object, object?>? Read { get; init; }

    /// <summary>Answers for all the parents at one place of a query, in their order.</summary>
    public Func<Batch, Task<IEnumerable<object?>>>? Load { get; init; }

    /// <summary>Starts a subscription. Each event is then the parent of <see cref="Read"/>.</summary>
    public Func<Batch, Task<IAsyncEnumerable<object>>>? Subscribe { get; init; }

    /// <summary>How many items the cost limit expects of a list that has no page size.</summary>
    public int ExpectedItems { get; init; } = 1;

    public static Field Of<TParent>(string name, string type, string description, Func<TParent, object?> read) =>
        new(name, type, description) { Read = parent => read((TParent)parent) };
}

/// <summary>An object type.</summary>
internal sealed class Shape(string name, string description)
{
    public string Name { get; } = name;

    public string Description { get; } = description;

    public List<Field> Fields { get; } = [];
}
