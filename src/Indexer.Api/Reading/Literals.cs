using HotChocolate.Language;

namespace Indexer.Api;

/// <summary>Reads argument values that HotChocolate has validated against their types.</summary>
internal static class Literals
{
    public static string Text(this IValueNode value, Scalar scalar) =>
        (value.Value is { } raw ? scalar.Normalize(Scalar.Text(raw)) : null)
        ?? throw Refusal.BadInput(scalar.Complaint);

    /// <summary>GraphQL lets a single value stand for a list of one.</summary>
    public static IReadOnlyList<IValueNode> Items(this IValueNode value) =>
        value is ListValueNode list ? list.Items : [value];

    /// <summary>An input object's fields that are not null.</summary>
    public static IEnumerable<(string Name, IValueNode Value)> Given(this IValueNode value) =>
        ((ObjectValueNode)value)
            .Fields.Where(field => field.Value is not NullValueNode)
            .Select(field => (field.Name.Value, field.Value));

    public static IValueNode? Get(this IValueNode value, string name) =>
        value.Given().FirstOrDefault(field => field.Name == name).Value;
}
