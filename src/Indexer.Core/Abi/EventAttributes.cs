namespace Indexer.Core;

/// <summary>Marks an event field that is a topic.</summary>
/// <param name="hashOf">
/// The Solidity type of a field that is logged as its hash, such as <c>string</c>. It is then a <see cref="Hash"/>.
/// </param>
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

/// <summary>
/// A field's Solidity type, where its C# type stands for another: <c>int24</c> or <c>uint160</c> on a
/// <see cref="BigInteger"/>, <c>bytes4</c> on a byte array, <c>address[2]</c> on an array. An integer may also be read
/// into an <see cref="int"/> or a <see cref="long"/> that holds all its values.
/// </summary>
[AttributeUsage(AttributeTargets.Parameter)]
public sealed class SolidityAttribute(string type) : Attribute
{
    public string Type { get; } = type;
}

/// <summary>Marks an event that Solidity declares <c>anonymous</c>: its logs have no topic that names it.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class AnonymousAttribute : Attribute;
