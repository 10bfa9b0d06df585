using System.Reflection;

namespace Indexer.Core;

/// <summary>One column of a declared table.</summary>
internal sealed class Column
{
    private static readonly Dictionary<Type, string> SqlTypes = new()
    {
        [typeof(Address)] = "text",
        [typeof(Hash)] = "text",
        [typeof(string)] = "text",
        [typeof(BigInteger)] = "numeric(78,0)",
        [typeof(long)] = "bigint",
        [typeof(int)] = "integer",
        [typeof(double)] = "double precision",
        [typeof(bool)] = "boolean",
        [typeof(DateTimeOffset)] = "timestamp with time zone",
        [typeof(byte[])] = "bytea",
    };

    private readonly ParameterInfo? parameter;

    public Column(PropertyInfo property, ParameterInfo? parameter)
    {
        this.parameter = parameter;
        Property = property;
        Name = SnakeCase.Of(property.Name);
        Type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
        ComputedSql = property.GetCustomAttribute<ComputedAttribute>()?.Sql;
    }

    public PropertyInfo Property { get; }

    public string Name { get; }

    public string Quoted => $"\"{Name}\"";

    /// <summary>The property's type, without <see cref="Nullable{T}"/>.</summary>
    public Type Type { get; }

    public string? ComputedSql { get; }

    public bool IsNullable => new NullabilityInfoContext().Create(Property).ReadState == NullabilityState.Nullable;

    /// <summary>Addresses and hashes compare byte by byte, whatever the database's locale.</summary>
    public bool IsHex => Type == typeof(Address) || Type == typeof(Hash);

    public string Description =>
        (Property.GetCustomAttribute<DocAttribute>() ?? parameter?.GetCustomAttribute<DocAttribute>())?.Text
        ?? throw new InvalidOperationException($"{Property.DeclaringType!.Name}.{Property.Name} needs a [Doc].");

    /// <summary>An enum is stored as its member's name in snake case.</summary>
    public string SqlType =>
        Property.IsDefined(typeof(SumAttribute)) ? "numeric"
        : Type.IsEnum ? "text"
        : SqlTypes.GetValueOrDefault(Type)
            ?? (Type.IsArray && SqlTypes.TryGetValue(Type.GetElementType()!, out var element) ? element + "[]" : null)
            ?? throw new NotSupportedException($"{Property.DeclaringType!.Name}.{Property.Name} has no SQL type.");
}
