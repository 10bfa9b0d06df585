using HotChocolate;
using HotChocolate.Execution;
using HotChocolate.Language;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Descriptors;
using HotChocolate.Types.Descriptors.Configurations;

namespace Indexer.Api;

/// <summary>Turns a <see cref="Graph"/> into HotChocolate's types.</summary>
internal static class SchemaTypes
{
    public static ObjectType Of(Shape shape, bool isRoot = false)
    {
        var type = new ObjectTypeConfiguration(shape.Name, shape.Description, typeof(object));
        foreach (var field in shape.Fields)
            type.Fields.Add(Configure(field, isRoot));
        return ObjectType.CreateUnsafe(type);
    }

    /// <summary>Every type but the two roots.</summary>
    public static IEnumerable<ITypeDefinition> Of(Graph graph) =>
        [
            new LongType(),
            .. graph.Entities.Concat(graph.Shapes.Values).Select(shape => Of(shape)),
            .. graph.Inputs.Select(input => InputObject(input.Key, input.Value.Description, input.Value.Fields)),
            .. graph
                .Scalars.Values.Where(scalar => scalar.Form is not null)
                .Select(scalar => new TextScalarType(scalar)),
            .. graph.Scalars.Values.Where(scalar => scalar.Words is not null).Select(Enumeration),
        ];

    private static ObjectFieldConfiguration Configure(Field field, bool isRoot)
    {
        var configuration = new ObjectFieldConfiguration(
            field.Name,
            field.Description,
            TypeReference.Parse(field.Type)
        );
        configuration.Features.Set(field);
        foreach (var argument in field.Arguments)
        {
            var value = argument.Default is null ? null : Utf8GraphQLParser.Syntax.ParseValueLiteral(argument.Default);
            configuration.Arguments.Add(
                new ArgumentConfiguration(
                    argument.Name,
                    argument.Description,
                    TypeReference.Parse(argument.Type),
                    value
                )
            );
        }

        if (field.Subscribe is not null)
        {
            configuration.SubscribeResolver = context => SubscribeAsync(context, field);
            configuration.Resolver = context =>
                Resolution.OfRootAsync(context, field, context.GetEventMessage<object>());
        }
        else if (isRoot)
            configuration.Resolver = context => Resolution.OfRootAsync(context, field, parent: field);
        else
        {
            configuration.PureResolver = context =>
                Resolution.IsAhead(context.Selection, field)
                    ? context.Parent<Resolved>()[context.Selection]
                    : field.Read!(context.Parent<Resolved>().Source);
        }
        return configuration;
    }

    private static async ValueTask<ISourceStream> SubscribeAsync(IResolverContext context, Field field)
    {
        await using var snapshot = context.Service<Store>().ForQuery();
        return new EventStream(await field.Subscribe!(new Batch(context, context.Selection, [], snapshot)));
    }

    private static InputObjectType InputObject(string name, string description, List<Input> fields)
    {
        var type = new InputObjectTypeConfiguration(name, description, typeof(Dictionary<string, object?>));
        foreach (var field in fields)
            type.Fields.Add(
                new InputFieldConfiguration(field.Name, field.Description, TypeReference.Parse(field.Type))
            );
        return InputObjectType.CreateUnsafe(type);
    }

    private static EnumType Enumeration(Scalar scalar)
    {
        var type = new EnumTypeConfiguration(scalar.Name, scalar.Description, typeof(string));
        foreach (var word in scalar.Words!)
            type.Values.Add(new EnumValueConfiguration(word.ToUpperInvariant(), $"In SQL, '{word}'.", word));
        return EnumType.CreateUnsafe(type);
    }

    private sealed class EventStream(IAsyncEnumerable<object> events) : ISourceStream
    {
        public IAsyncEnumerable<object> ReadEventsAsync() => events;

        public ValueTask DisposeAsync() => ValueTask.CompletedTask;
    }
}
