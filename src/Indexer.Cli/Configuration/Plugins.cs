using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.Loader;

namespace Indexer.Cli.Configuration;

/// <summary>Loads the protocols of an assembly that the configuration names.</summary>
internal static class Plugins
{
    private static readonly ConcurrentDictionary<string, Assembly> Loaded = new();

    public static readonly Shape<List<(Protocol Protocol, JsonPlace Place)>> Shape = Values.FilePath.Select(Load);

    private static List<(Protocol, JsonPlace)> Load(string path, JsonPlace place)
    {
        if (!File.Exists(path))
            throw place.Problem(
                $"the plug-in {path} does not exist. Build it first. Its path starts at the configuration's folder."
            );
        List<Protocol> protocols;
        try
        {
            var assembly = Loaded.GetOrAdd(path, _ => new PluginContext(path).LoadFromAssemblyPath(path));
            protocols =
            [
                .. assembly
                    .GetTypes()
                    .Where(type => type.IsSubclassOf(typeof(Protocol)) && !type.IsAbstract)
                    .Select(Create),
            ];
        }
        catch (Exception failure)
        {
            // Whatever a plug-in's own code throws is no bug of the indexer.
            throw place.Problem($"the plug-in {path} cannot be loaded: {Explain(failure)}");
        }
        return protocols.Count > 0
            ? protocols.ConvertAll(protocol => (protocol, place))
            : throw place.Problem($"{path} has no class that derives from Indexer.Core.Protocol.");
    }

    private static Protocol Create(Type type)
    {
        if (type.GetConstructor(Type.EmptyTypes) is null)
            throw new ConfigurationException($"{type.Name} needs a public constructor with no parameters.");
        var protocol = (Protocol)Activator.CreateInstance(type)!;
        foreach (var name in protocol.Contracts.Select(kind => kind.Name).Prepend(protocol.Name))
        {
            if (
                name.Length is 0 or > SqlNames.Longest
                || !name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_')
            )
                throw new ConfigurationException(
                    $"'{name}' cannot name a protocol or a contract. Use letters, digits and underscores."
                );
        }

        // These are worked out when first asked for, and their mistakes must show before anything is written.
        _ = protocol.Definition;
        _ = protocol.ActivityWords;
        _ = protocol
            .Tables.SelectMany(table => table.Columns)
            .Select(column => (column.SqlType, column.Description))
            .ToList();
        return protocol;
    }

    private static string Explain(Exception failure) =>
        failure switch
        {
            BadImageFormatException => "it is not a .NET assembly.",
            ReflectionTypeLoadException { LoaderExceptions: [{ } first, ..] } => Explain(first),
            TargetInvocationException or TypeInitializationException when failure.InnerException is { } cause =>
                Explain(cause),
            FileNotFoundException or FileLoadException or TypeLoadException or MissingMemberException =>
                $"{failure.Message.Trim()} Build it against this version of Indexer.Core, "
                    + "and put its dependencies beside it.",
            _ => failure.Message,
        };

    /// <summary>
    /// A plug-in shares the indexer's assemblies, so that it sees the same types, and brings its others itself.
    /// </summary>
    private sealed class PluginContext : AssemblyLoadContext
    {
        public PluginContext(string path)
            : base(Path.GetFileName(path))
        {
            var dependencies = new AssemblyDependencyResolver(path);
            Resolving += (_, name) =>
                dependencies.ResolveAssemblyToPath(name) is { } found ? LoadFromAssemblyPath(found) : null;
        }
    }
}
