namespace Indexer.Api.Schema;

/// <summary>The schema while the features define it. <see cref="SchemaTypes"/> hands it to HotChocolate.</summary>
internal sealed class ApiSchema(GraphModel model)
{
    private readonly Dictionary<Entity, FieldNames> names = model.Entities.ToDictionary(
        entity => entity,
        entity => new FieldNames(entity)
    );

    public GraphModel Model { get; } = model;

    public KeptPast Past { get; } = new(model.Catalog);

    public Shape Query { get; } =
        new("Query", "Everything that is indexed, on all chains. One request sees one state of the database.");

    public Shape Subscription { get; } = new("Subscription", "Live updates, over graphql-ws or server-sent events.");

    /// <summary>The object types, but for the two roots.</summary>
    public Dictionary<string, Shape> Shapes { get; } = [];

    public Dictionary<string, (string Description, List<Input> Fields)> Inputs { get; } = [];

    public Dictionary<string, Scalar> Scalars { get; } = [];

    /// <summary>The entities that some connection lists.</summary>
    public HashSet<Entity> Paged { get; } = [];

    public FieldNames NamesOf(Entity entity) => names[entity];

    /// <summary>Defines an object type, unless it is there already, and returns its name.</summary>
    public string Object(string name, string description, params IEnumerable<Field> fields)
    {
        var shape = new Shape(name, description);
        if (Shapes.TryAdd(name, shape))
            shape.Fields.AddRange(fields);
        return name;
    }

    /// <summary>
    /// Defines an input type, unless it is there already, and returns its name. Its fields may lead back to it.
    /// </summary>
    public string Input(string name, string description, Func<IEnumerable<Input>> fields)
    {
        if (Inputs.TryAdd(name, (description, [])))
            Inputs[name].Fields.AddRange(fields());
        return name;
    }

    /// <summary>Makes a scalar or an enum part of the schema, and returns its type.</summary>
    public string Use(Scalar scalar)
    {
        var named = scalar.Element ?? scalar;
        Scalars.TryAdd(named.Name, named);
        var isSame = (named.Words ?? []).SequenceEqual(Scalars[named.Name].Words ?? []);
        return isSame
            ? scalar.Type
            : throw new ConfigurationException($"Two enums are called {named.Name}. Rename one.");
    }

    public Input Use(Argument argument) =>
        new(
            argument.Name,
            Use(argument.Scalar) + (argument.IsRequired ? "!" : ""),
            argument.Description,
            argument.Default
        );

    public string Enum<T>(string description)
        where T : Enum => Use(Scalar.Enumeration(typeof(T), description));
}
