namespace Indexer.Core;

/// <summary>Marks an event field that is a topic.</summary>
/// <param name="hashOf">The Solidity type of a field that is logged as its hash, such as <c>string</c>; the field is then a <see cref="Hash"/>.</param>
[AttributeUsage(AttributeTargets.Parameter)]
public sealed class IndexedAttribute(string? hashOf = null) : Attribute
{
    public string? HashOf { get; } = hashOf;
}

/// <summary>The event's name in Solidity, where the record has another.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class EventNameAttribute(string name) : Attribute
{
    public string Name { get; } = name;
}
