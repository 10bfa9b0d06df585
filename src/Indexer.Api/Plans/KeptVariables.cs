using System.Collections;
using System.Diagnostics.CodeAnalysis;
using HotChocolate.Execution;
using HotChocolate.Language;

namespace Indexer.Api.Plans;

/// <summary>A copy of a request's variables, whose own text lies in memory that the next request reuses.</summary>
internal sealed class KeptVariables(IVariableValueCollection given) : IVariableValueCollection
{
    private readonly Dictionary<string, VariableValue> values = given.ToDictionary(
        variable => variable.Name,
        variable => new VariableValue(variable.Name, variable.Type, Copy(variable.Value))
    );

    public bool IsEmpty => values.Count == 0;

    public T GetValue<T>(string name)
        where T : IValueNode => (T)values[name].Value;

    public bool TryGetValue<T>(string name, [NotNullWhen(true)] out T? value)
        where T : IValueNode
    {
        value = values.TryGetValue(name, out var variable) && variable.Value is T known ? known : default;
        return value is not null;
    }

    public IEnumerator<VariableValue> GetEnumerator() => values.Values.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static IValueNode Copy(IValueNode value) =>
        value switch
        {
            StringValueNode text => new StringValueNode(text.Value),
            ListValueNode list => new ListValueNode([.. list.Items.Select(Copy)]),
            ObjectValueNode input => new ObjectValueNode([
                .. input.Fields.Select(field => new ObjectFieldNode(field.Name.Value, Copy(field.Value))),
            ]),
            _ => Utf8GraphQLParser.Syntax.ParseValueLiteral(value.ToString()),
        };
}
