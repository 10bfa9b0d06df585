using HotChocolate.Execution;
using HotChocolate.Language;

namespace Indexer.Api.Reading;

/// <summary>Reads argument values that HotChocolate has validated against their types.</summary>
internal static class Literals
{
    // A null of its own, since `eq: null` is a condition and `eq: $leftOut` is none.
    private static readonly NullValueNode LeftOut = new(new Location(0, 0, 0, 0));

    /// <summary>True for a variable that the request gave no value.</summary>
    public static bool IsLeftOut(this IValueNode value) => ReferenceEquals(value, LeftOut);

    public static IValueNode Filled(this IValueNode value, IVariableValueCollection variables) =>
        value switch
        {
            VariableNode variable => variables.TryGetValue(variable.Name.Value, out IValueNode? given)
                ? given
                : LeftOut,
            ListValueNode list => list.WithItems([.. list.Items.Select(item => item.Filled(variables))]),
            ObjectValueNode input => input.WithFields([
                .. input.Fields.Select(field => field.WithValue(field.Value.Filled(variables))),
            ]),
            _ => value,
        };

    public static string Text(this IValueNode value, Scalar scalar) =>
        (value.Value is { } raw ? scalar.Normalize(Scalar.Text(raw)) : null)
        ?? throw Refusal.BadInput(scalar.Complaint());

    public static string Complaint(this Scalar scalar) =>
        scalar.Form is null
            ? $"This is not a valid {scalar.Name}."
            : $"This is not a valid {scalar.Name}: write {scalar.Form}.";

    /// <summary>GraphQL lets a single value stand for a list of one.</summary>
    public static IReadOnlyList<IValueNode> Items(this IValueNode value) =>
        value is ListValueNode list ? list.Items : [value];

    /// <summary>An input object's fields.</summary>
    public static IEnumerable<(string Name, IValueNode Value)> Fields(this IValueNode value) =>
        ((ObjectValueNode)value).Fields.Select(field => (field.Name.Value, field.Value));

    /// <summary>An input object's fields that are not null.</summary>
    public static IEnumerable<(string Name, IValueNode Value)> Given(this IValueNode value) =>
        value.Fields().Where(field => field.Value is not NullValueNode);

    public static IValueNode? Get(this IValueNode value, string name) =>
        value.Given().FirstOrDefault(field => field.Name == name).Value;
}
