using System.Collections.Immutable;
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
        .. graph.Scalars.Values.Where(scalar => scalar.Form is not null).Select(scalar => new TextScalarType(scalar)),
        .. graph.Scalars.Values.Where(scalar => scalar.Words is not null).Select(Enumeration),
    ];

    private static ObjectFieldConfiguration Configure(Field field, bool isRoot)
    {
        var configuration = new ObjectFieldConfiguration(field.Name, field.Description, TypeReference.Parse(field.Type));
        configuration.Features.Set(field);
        foreach (var argument in field.Arguments)
        {
            var value = argument.Default is null ? null : Utf8GraphQLParser.Syntax.ParseValueLiteral(argument.Default);
            configuration.Arguments.Add(new ArgumentConfiguration(argument.Name, argument.Description, TypeReference.Parse(argument.Type), value));
        }

        if (field.Subscribe is { } subscribe)
        {
            configuration.SubscribeResolver = async context => new EventStream(await Batch.RunAsync([context], subscribe));
            configuration.Resolver = context => ValueTask.FromResult(field.Read!(context.GetEventMessage<object>()));
        }
        else if (field.Load is not { } load)
            configuration.PureResolver = context => field.Read!(context.Parent<object>());
        else if (isRoot)
            configuration.Resolver = async context => (await Batch.RunAsync([context], load)).Single();
        else
            configuration.BatchResolver = contexts => ResolveAsync(contexts, load);
        return configuration;
    }

    private static async ValueTask ResolveAsync(ImmutableArray<IMiddlewareContext> contexts, Func<Batch, Task<IEnumerable<object?>>> load)
    {
        // HotChocolate puts a field's aliases into one batch, though each has its own arguments and selections.
        foreach (var alias in contexts.Where(context => !context.HasErrors).GroupBy(context => context.Selection))
        {
            try
            {
                foreach (var (context, result) in alias.Zip(await Batch.RunAsync([.. alias], load)))
                    context.Result = result;
            }
            catch (GraphQLException refusal)
            {
                foreach (var context in alias)
                    context.ReportError(refusal);
            }
        }
    }

    private static InputObjectType InputObject(string name, string description, List<Input> fields)
    {
        var type = new InputObjectTypeConfiguration(name, description, typeof(Dictionary<string, object?>));
        foreach (var field in fields)
            type.Fields.Add(new InputFieldConfiguration(field.Name, field.Description, TypeReference.Parse(field.Type)));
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
