namespace Indexer.Api;

/// <summary>The schema while the features declare it. <see cref="SchemaTypes"/> hands it to HotChocolate.</summary>
internal sealed class Graph(Catalog catalog)
{
    private readonly Dictionary<Type, Entity> entities = [];

    public Catalog Catalog { get; } = catalog;

    public Shape Query { get; } =
        new("Query", "Everything that is indexed, on all chains. One request sees one state of the database.");

    public Shape Subscription { get; } = new("Subscription", "Live updates, over graphql-ws or server-sent events.");

    public IEnumerable<Entity> Entities => entities.Values;

    /// <summary>The object types that are no entities.</summary>
    public Dictionary<string, Shape> Shapes { get; } = [];

    public Dictionary<string, (string Description, List<Input> Fields)> Inputs { get; } = [];

    public Dictionary<string, Scalar> Scalars { get; } = [];

    /// <summary>The entities that some connection lists.</summary>
    public HashSet<Entity> Paged { get; } = [];

    /// <summary>The columns that point to IPFS documents.</summary>
    public List<(Table Table, string Column)> DocumentColumns { get; } = [];

    public Entity Of<T>() => entities[typeof(T)];

    /// <summary>Declares the type of a table's rows.</summary>
    /// <param name="all">The root connection; null for none.</param>
    /// <param name="name">The type's name, if it is not the row's.</param>
    public Entity Table<T>(string? all, string? name = null)
    {
        var table = Core.Table.Of<T>();
        var entity = entities[typeof(T)] = new Entity(
            name ?? typeof(T).Name,
            table.Description,
            table.Columns.Select(Leaf.Of)
        )
        {
            Table = table,
        };
        if (all is not null)
            Query.Fields.Add(Connections.Root(this, entity, all));
        return entity;
    }

    /// <summary>Declares a type that no table holds, from a record's documented parameters.</summary>
    public Entity Record<T>(string description) =>
        entities[typeof(T)] = new Entity(
            typeof(T).Name,
            description,
            typeof(T)
                .GetConstructors()
                .Single()
                .GetParameters()
                .Select(parameter => Leaf.Of(new Column(typeof(T).GetProperty(parameter.Name!)!, parameter)))
        );

    /// <summary>Declares an object type, unless it is there already, and returns its name.</summary>
    public string Object(string name, string description, params IEnumerable<Field> fields)
    {
        var shape = new Shape(name, description);
        if (Shapes.TryAdd(name, shape))
            shape.Fields.AddRange(fields);
        return name;
    }

    /// <summary>Declares an input type, unless it is there already, and returns its name. Its fields may lead back to it.</summary>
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
        if (!Scalars.TryAdd(named.Name, named) && !(named.Words ?? []).SequenceEqual(Scalars[named.Name].Words ?? []))
            throw new InvalidOperationException($"Two enums are called {named.Name}.");
        return scalar.Type;
    }

    public string Enum<T>(string description)
        where T : Enum => Use(Scalar.Enumeration(typeof(T).Name, description, typeof(T)));
}
