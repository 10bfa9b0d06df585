namespace Indexer.Core.Graph;

/// <summary>All that a catalog's protocols declare of their API, with what they share.</summary>
public sealed class GraphModel
{
    private readonly List<Entity> entities = [];
    private readonly List<RootField> roots = [];

    private GraphModel(Catalog catalog) => Catalog = catalog;

    public Catalog Catalog { get; }

    public IReadOnlyList<Entity> Entities => entities;

    public IReadOnlyList<RootField> Roots => roots;

    /// <summary>The items of the feed.</summary>
    public Entity Activity => Typed[typeof(Activity)];

    /// <summary>The entities that were declared from a record.</summary>
    internal Dictionary<Type, Entity> Typed { get; } = [];

    /// <summary>The tables that some declaration has dealt with.</summary>
    internal HashSet<Table> Declared { get; } = [];

    /// <param name="declareOwn">Declares what the caller serves beside the protocols.</param>
    /// <exception cref="ConfigurationException">Two declarations take one name.</exception>
    public static GraphModel Of(Catalog catalog, Action<GraphBuilder>? declareOwn = null)
    {
        var model = new GraphModel(catalog);
        var shared = new GraphBuilder(model, protocol: null);
        SharedGraph.Define(shared, catalog);
        declareOwn?.Invoke(shared);
        foreach (var protocol in catalog.Protocols)
            protocol.DefineGraph(new GraphBuilder(model, protocol));
        // Only now is it known which names are taken.
        DefaultGraph.Define(model);
        return model;
    }

    /// <summary>The entity that was declared from a record.</summary>
    public Entity Of<T>() => Typed[typeof(T)];

    internal void Add(Entity entity)
    {
        if (entities.Find(known => known.Name == entity.Name) is { } twin)
            throw Clash("type", entity.Name, twin, entity);
        entities.Add(entity);
    }

    internal void Add(RootField field)
    {
        if (roots.Find(known => known.Name == field.Name) is { } twin)
            throw Clash("field", field.Name, twin.Entity, field.Entity);
        roots.Add(field);
    }

    private static ConfigurationException Clash(string kind, string name, Entity first, Entity second) =>
        new(
            $"The GraphQL {kind} {name} is declared by both {first.Protocol?.Name ?? "the indexer"} and "
                + $"{second.Protocol?.Name ?? "the indexer"}. Give one of them another name."
        );
}
