using System.Linq.Expressions;
using System.Reflection;

namespace Indexer.Core;

/// <summary>One column of a table's schema.</summary>
public sealed class Column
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
        [typeof(JsonText)] = "jsonb",
    };

    // Reflection on these is slow, and most commands never ask.
    private readonly Lazy<bool> isNullable;
    private readonly Lazy<string> description;

    /// <summary>A column of a table that has no record.</summary>
    /// <param name="type">The C# type of its values.</param>
    public Column(string name, Type type, string description, bool isNullable = false)
    {
        Name = name;
        Type = type;
        this.description = new(description);
        this.isNullable = new(value: isNullable);
    }

    /// <summary>The column that a record's property declares.</summary>
    /// <param name="parameter">The constructor's parameter behind the property, if there is one.</param>
    public Column(PropertyInfo property, ParameterInfo? parameter)
    {
        Property = property;
        Name = SnakeCase.Of(property.Name);
        Type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
        ComputedSql = property.GetCustomAttribute<ComputedAttribute>()?.Sql;
        if (property.GetCustomAttribute<SumAttribute>() is { } sum)
        {
            IsSum = true;
            SummedPer = sum.Per?.Select(SnakeCase.Of).ToList();
        }
        isNullable = new(() => new NullabilityInfoContext().Create(property).ReadState == NullabilityState.Nullable);
        description = new(() =>
            (property.GetCustomAttribute<DocAttribute>() ?? parameter?.GetCustomAttribute<DocAttribute>())?.Text
            ?? throw new ConfigurationException($"{property.DeclaringType!.Name}.{property.Name} needs a [Doc].")
        );
    }

    /// <summary>The property that holds it; null for one of a row's <see cref="IValueRow.Values"/>.</summary>
    public PropertyInfo? Property { get; }

    public string Name { get; }

    public string Quoted => SqlNames.Identifier(Name);

    /// <summary>The type of its values, without <see cref="Nullable{T}"/>.</summary>
    public Type Type { get; }

    public string? ComputedSql { get; }

    public bool IsNullable => isNullable.Value;

    public string Description => description.Value;

    /// <summary>It is a running total, which may pass 256 bits.</summary>
    public bool IsSum { get; init; }

    /// <summary>For an amount that the API may sum: the names of the columns that tell its unit.</summary>
    public IReadOnlyList<string>? SummedPer { get; init; }

    /// <summary>Addresses and hashes compare byte by byte, whatever the database's locale.</summary>
    public bool IsHex => Type == typeof(Address) || Type == typeof(Hash);

    /// <summary>An enum is stored as its member's name in snake case.</summary>
    public string SqlType =>
        IsSum
            ? "numeric"
            : SqlTypeOf(Type)
                ?? throw new ConfigurationException($"The column {Name} has no SQL type: it is a {Type}.");

    /// <summary>Its place in <see cref="IValueRow.Values"/>, which its table gives it.</summary>
    internal int Slot { get; private set; } = -1;

    public object? GetValue(object row) => Property is null ? ((IValueRow)row).Values[Slot] : Property.GetValue(row);

    public void SetValue(object row, object? value)
    {
        if (Property is null)
            ((IValueRow)row).Values[Slot] = value;
        else
            Property.SetValue(row, value);
    }

    /// <summary>The code that reads it from a row of its table's <see cref="Table.Type"/>.</summary>
    public Expression Reading(Expression row)
    {
        if (Property is not null)
            return Expression.Property(row, Property);
        var held = Expression.ArrayIndex(Expression.Property(row, nameof(IValueRow.Values)), Expression.Constant(Slot));
        return Expression.Convert(
            held,
            IsNullable && Type.IsValueType ? typeof(Nullable<>).MakeGenericType(Type) : Type
        );
    }

    internal Column At(int slot)
    {
        var placed = (Column)MemberwiseClone();
        placed.Slot = slot;
        return placed;
    }

    private static string? SqlTypeOf(Type type) =>
        ScalarTypeOf(type) ?? (type.IsArray && ScalarTypeOf(type.GetElementType()!) is { } item ? item + "[]" : null);

    private static string? ScalarTypeOf(Type type) => type.IsEnum ? "text" : SqlTypes.GetValueOrDefault(type);
}
