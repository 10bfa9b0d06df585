using Indexer.Declared;
using Indexer.Declared.Declarations;
using Indexer.Migrations;

namespace Indexer.Cli.Configuration;

/// <summary>The keys <c>plugins</c> and <c>protocols</c>, which add to the built-in protocols.</summary>
internal static class AddedProtocols
{
    public static readonly Key<IReadOnlyList<List<(Protocol Protocol, JsonPlace Place)>>> PluginsKey = Plugins
        .Shape.List(mayBeEmpty: true)
        .Named("plugins", "The paths of assemblies whose protocols are loaded.");

    public static readonly Key<IReadOnlyList<ProtocolDeclaration>> ProtocolsKey = ProtocolSection
        .Shape.Members()
        .Named(
            "protocols",
            "Protocols that are declared by their ABIs, keyed by their names, which are their SQL schemas."
        );

    private static readonly string[] SchemasOfPostgres = ["public", "information_schema"];

    /// <param name="stored">The event tables that the database holds, by name.</param>
    public static Catalog CatalogOf(Section root, IReadOnlyDictionary<string, EventSource>? stored)
    {
        var catalog = Product.Catalog;
        foreach (var plugin in root.Get(PluginsKey, []))
            catalog = Add(catalog, plugin.ConvertAll(entry => entry.Protocol), problem =>
                plugin[0].Place.Problem(problem)
            );

        var tables = 0;
        foreach (var declaration in root.Get(ProtocolsKey, []))
        {
            var protocol = new DeclaredProtocol(declaration, stored);
            DeclaredProtocol.RequireRoom(declaration.Name, tables += protocol.Tables.Count);
            catalog = Add(catalog, [protocol], declaration.Name.Problem);
        }
        return catalog;
    }

    private static Catalog Add(Catalog catalog, List<Protocol> protocols, Func<string, ConfigurationException> problem)
    {
        foreach (var name in protocols.Select(protocol => protocol.Name))
        {
            var isTaken = catalog
                .Protocols.Select(other => other.Name)
                .Append(Catalog.EngineSchema)
                .Any(other => Spelling.Same(other, name));
            if (isTaken || SchemasOfPostgres.Contains(name) || name.StartsWith("pg_", StringComparison.Ordinal))
                throw problem(
                    $"the name '{name}' is taken, by a built-in schema or another protocol. "
                        + $"Choose another, such as 'my_{name}'."
                );
        }
        try
        {
            return catalog.With(protocols);
        }
        catch (ConfigurationException clash)
        {
            throw problem(clash.Message);
        }
    }
}
