using HotChocolate;
using HotChocolate.Execution;
using HotChocolate.Language;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Descriptors;
using HotChocolate.Types.Descriptors.Configurations;
using Indexer.Api.Rows;

namespace Indexer.Api.Schema;

/// <summary>Turns an <see cref="ApiSchema"/> into HotChocolate's types.</summary>
internal static class SchemaTypes
{
    public static ObjectType Of(Shape shape, bool isRoot = false)
    {
        var type = new ObjectTypeConfiguration(shape.Name, shape.Description, typeof(object));
        foreach (var field in shape.Fields)
            type.Fields.Add(Configure(field, isRoot));
        if (shape.Fields.Exists(RowIds.IsId))
            type.Interfaces.Add(TypeReference.Parse(RowIds.Interface));
        return ObjectType.CreateUnsafe(type);
    }

    /// <summary>Every type but the two roots.</summary>
    public static IEnumerable<ITypeDefinition> Of(ApiSchema schema) =>
        [
            new LongType(),
            NodeInterface(),
            .. schema.Shapes.Values.Select(shape => Of(shape)),
            .. schema.Inputs.Select(input => InputObject(input.Key, input.Value.Description, input.Value.Fields)),
            .. schema.Scalars.Values.Select(OwnTypeOf).OfType<ITypeDefinition>(),
        ];

    private static ITypeDefinition? OwnTypeOf(Scalar scalar) =>
        scalar switch
        {
            { Words: not null } => Enumeration(scalar),
            { Form: not null } => new TextScalarType(scalar),
            _ when scalar == Scalar.Json => new AnyType(scalar.Name, scalar.Description),
            _ => null,
        };

    private static InterfaceType NodeInterface()
    {
        var type = new InterfaceTypeConfiguration(RowIds.Interface, "A row that `node` can find again by its `id`.")
        {
            ResolveAbstractType = (_, value) => ((Resolved)value).Type,
        };
        type.Fields.Add(
            new InterfaceFieldConfiguration(FieldNames.Id, RowIds.Description, TypeReference.Parse(RowIds.Type))
        );
        return InterfaceType.CreateUnsafe(type);
    }

    private static ObjectFieldConfiguration Configure(Field field, bool isRoot)
    {
        var configuration = new ObjectFieldConfiguration(
            field.Name,
            field.Description,
            TypeReference.Parse(field.Type)
        );
        configuration.Features.Set(field);
        foreach (var argument in field.Arguments)
            configuration.Arguments.Add(Configure(argument));

        if (field.Subscribe is not null)
        {
            configuration.SubscribeResolver = context => SubscribeAsync(context, field);
            configuration.Resolver = Resolution.OfEventAsync;
        }
        else if (isRoot)
            configuration.Resolver = context => Resolution.OfRootAsync(context, field);
        else
            configuration.PureResolver = context => context.Parent<Resolved>().ValueOf(context.Selection, field);
        return configuration;
    }

    private static ArgumentConfiguration Configure(Input argument)
    {
        var value = argument.Default is null ? null : Utf8GraphQLParser.Syntax.ParseValueLiteral(argument.Default);
        return new(argument.Name, argument.Description, TypeReference.Parse(argument.Type), value);
    }

    private static async ValueTask<ISourceStream> SubscribeAsync(IResolverContext context, Field field)
    {
        var batch = new Batch(Resolution.In(context), AskedField.Of(context.Selection, context.Variables), []);
        return new EventStream(await field.Subscribe!(batch));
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
        {
            var description = word == scalar.Otherwise ? "Of a protocol that is not loaded." : $"In SQL, '{word}'.";
            type.Values.Add(new EnumValueConfiguration(GraphNames.Member(word), description, word));
        }
        return EnumType.CreateUnsafe(type);
    }

    private sealed class EventStream(IAsyncEnumerable<object> events) : ISourceStream
    {
        public IAsyncEnumerable<object> ReadEventsAsync() => events;

        public ValueTask DisposeAsync() => ValueTask.CompletedTask;
    }
}
