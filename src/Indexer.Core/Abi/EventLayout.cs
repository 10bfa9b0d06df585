using System.Reflection;

namespace Indexer.Core;

/// <param name="Name">Its name in the ABI, which may be empty or repeated.</param>
public sealed record EventField(string Name, AbiType Type, bool Indexed)
{
    /// <summary>The type of what a log holds: an indexed string, array or tuple is its hash.</summary>
    public AbiType LoggedType => Indexed && Type.IsHashedInTopic ? AbiType.Of(typeof(Hash)) : Type;
}

/// <summary>An event's schema, from an ABI or from a record.</summary>
public sealed record EventLayout(string Name, IReadOnlyList<EventField> Fields)
{
    public bool IsAnonymous { get; init; }

    public string Signature => Name + AbiType.Tuple(Fields.Select(part => part.Type));

    public Hash Topic => Hash.Keccak(Signature);

    public int TopicCount => Fields.Count(part => part.Indexed) + (IsAnonymous ? 0 : 1);

    /// <summary>Tells it from a contract's other events: the signature, with the fields that are indexed.</summary>
    public string Identity
    {
        get
        {
            var fields = Fields.Select(part => part.Indexed ? $"{part.Type} indexed" : $"{part.Type}");
            return $"{Name}({string.Join(',', fields)}){(IsAnonymous ? " anonymous" : "")}";
        }
    }

    /// <summary>The layout that an event record declares.</summary>
    public static EventLayout Of(Type record) =>
        new(
            record.GetCustomAttribute<EventNameAttribute>()?.Name ?? record.Name,
            [.. AbiType.ConstructorOf(record).GetParameters().Select(FieldOf)]
        )
        {
            IsAnonymous = record.IsDefined(typeof(AnonymousAttribute)),
        };

    private static EventField FieldOf(ParameterInfo parameter)
    {
        var indexed = parameter.GetCustomAttribute<IndexedAttribute>();
        var type = indexed?.HashOf is { } hashed ? AbiType.Parse(hashed) : AbiType.Of(parameter);
        return new(char.ToLowerInvariant(parameter.Name![0]) + parameter.Name[1..], type, indexed is not null);
    }
}

/// <summary>A decoded event that has no record.</summary>
/// <param name="Values">For each field, a value of its <see cref="AbiType.ValueType"/>.</param>
public sealed record EventValues(EventLayout Layout, IReadOnlyList<object> Values);
