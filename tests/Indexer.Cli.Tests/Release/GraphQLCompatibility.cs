using HotChocolate.Language;

namespace Indexer.Cli.Tests;

/// <summary>Finds the changes to a GraphQL schema that could break a client of the earlier one.</summary>
internal static class GraphQLCompatibility
{
    public static List<string> Breaks(string released, string current)
    {
        var before = PartsOf(released);
        var after = PartsOf(current);
        return
        [
            .. before.Where(part => !after.ContainsKey(part.Key)).Select(part => $"{part.Key} is gone"),
            .. before
                .Where(part => after.TryGetValue(part.Key, out var now) && !Serves(part.Value.Node, now.Node))
                .Select(part => $"{part.Key} has another type or default"),
            .. after
                .Where(part =>
                    !before.ContainsKey(part.Key)
                    && before.ContainsKey(part.Value.Parent)
                    && part.Value.Node is InputValueDefinitionNode { Type: NonNullTypeNode, DefaultValue: null }
                )
                .Select(part => $"{part.Key} is new and required"),
        ];
    }

    private static bool Serves(ISyntaxNode before, ISyntaxNode after) =>
        (before, after) switch
        {
            (FieldDefinitionNode old, FieldDefinitionNode now) => IsWithin(now.Type, old.Type),
            (InputValueDefinitionNode old, InputValueDefinitionNode now) => IsWithin(old.Type, now.Type)
                && (old.DefaultValue is null || old.DefaultValue.ToString() == now.DefaultValue?.ToString()),
            _ => before.Kind == after.Kind,
        };

    /// <summary>Whether every value of one type is also one of the other.</summary>
    private static bool IsWithin(ITypeNode narrow, ITypeNode wide) =>
        (narrow, wide) switch
        {
            (NonNullTypeNode inner, NonNullTypeNode outer) => IsWithin(inner.Type, outer.Type),
            (NonNullTypeNode inner, _) => IsWithin(inner.Type, wide),
            (ListTypeNode inner, ListTypeNode outer) => IsWithin(inner.Type, outer.Type),
            (NamedTypeNode inner, NamedTypeNode outer) => inner.Name.Value == outer.Name.Value,
            _ => false,
        };

    private static Dictionary<string, (string Parent, ISyntaxNode Node)> PartsOf(string schema) =>
        Utf8GraphQLParser
            .Parse(schema, new ParserOptions(maxAllowedFields: int.MaxValue))
            .Definitions.OfType<ITypeDefinitionNode>()
            .SelectMany(type => Walk("", type))
            .ToDictionary();

    private static IEnumerable<KeyValuePair<string, (string, ISyntaxNode)>> Walk(string parent, ISyntaxNode node)
    {
        var path =
            $"{parent}.{(node is NamedTypeNode reference ? reference.Name : ((IHasName)node).Name).Value}".TrimStart(
                '.'
            );
        IEnumerable<ISyntaxNode> children = node switch
        {
            ComplexTypeDefinitionNodeBase type => [.. type.Fields, .. type.Interfaces],
            FieldDefinitionNode field => field.Arguments,
            InputObjectTypeDefinitionNode input => input.Fields,
            EnumTypeDefinitionNode choice => choice.Values,
            UnionTypeDefinitionNode union => union.Types,
            _ => [],
        };
        return children.SelectMany(child => Walk(path, child)).Prepend(new(path, (parent, node)));
    }
}
