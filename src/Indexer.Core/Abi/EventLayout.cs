using System.Reflection;

namespace Indexer.Core;

internal sealed record EventField(string Name, AbiType Type, bool Indexed);

/// <summary>An event as an ABI describes it.</summary>
internal sealed record EventLayout(string Name, IReadOnlyList<EventField> Fields)
{
    public string Signature => Name + AbiType.Tuple(Fields.Select(part => part.Type));

    public Hash Topic => Hash.Keccak(Signature);

    /// <summary>The layout that an event record declares.</summary>
    public static EventLayout Of(Type record) =>
        new(
            record.GetCustomAttribute<EventNameAttribute>()?.Name ?? record.Name,
            [.. AbiType.ConstructorOf(record).GetParameters().Select(FieldOf)]
        );

    private static EventField FieldOf(ParameterInfo parameter)
    {
        var indexed = parameter.GetCustomAttribute<IndexedAttribute>();
        var type = indexed?.HashOf is { } hashed ? AbiType.Parse(hashed) : AbiType.Of(parameter.ParameterType);
        return new(char.ToLowerInvariant(parameter.Name![0]) + parameter.Name[1..], type, indexed is not null);
    }
}
