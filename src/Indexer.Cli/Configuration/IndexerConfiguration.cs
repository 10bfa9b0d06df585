using System.Text.Encodings.Web;
using System.Text.Json;
using Indexer.Api;
using Indexer.Feed.Webhooks;

namespace Indexer.Cli.Configuration;

/// <summary>What indexer.json says.</summary>
/// <param name="Database">An Npgsql string; null for the private server.</param>
/// <param name="DataDirectory">Where the private server is kept; null for the default.</param>
internal sealed record IndexerConfiguration(
    string File,
    string? Database,
    string? DataDirectory,
    IReadOnlyList<ConfiguredChain> Chains,
    Lazy<ApiSettings> Api,
    TimeSpan? MaxLag,
    TimeSpan? AuditInterval
)
{
    public const string SchemaFile = "indexer.schema.json";

    private const string DatabaseVariable = "INDEXER_DATABASE";

    private static readonly Key<string> SchemaKey = Values.Text.Named("$schema", "This schema, for editors.");
    private static readonly Key<string> DatabaseKey = Values
        .Text.Select((text, place) => DatabaseAddress.Read(text, problem => place.Problem(problem)))
        .Named(
            "database",
            "A postgres:// URL or an Npgsql string. "
                + $"Without it {DatabaseVariable} is used, or else a private PostgreSQL is started."
        );

    private static readonly Key<string> DataDirectoryKey = Values.FilePath.Named(
        "dataDirectory",
        "Where the private PostgreSQL is kept. The default is indexer-data, beside this file."
    );
    private static readonly Key<IReadOnlyList<Section>> ChainsKey = ChainSection
        .Shape.List()
        .Named("chains", "The chains to index, each with its id, endpoints and deployments.", required: true);
    private static readonly Key<Lazy<ApiSettings>> ApiKey = ApiSection
        .Shape.Deferred()
        .Named("api", "The GraphQL API's limits and options.");
    private static readonly Key<IReadOnlyList<Section>> WebhooksKey = WebhookSection.Shape.Named(
        "webhooks",
        "The servers that sync POSTs the activity feed to."
    );
    private static readonly Key<TimeSpan?> MaxLagKey = Values.DurationOrOff.Named(
        "maxLag",
        "How far a chain may lag before /health/ready fails, or \"off\". The default is \"5m\"."
    );
    private static readonly Key<TimeSpan?> AuditIntervalKey = Values.DurationOrOff.Named(
        "auditInterval",
        "The time between audits of a sample of rows, or \"off\". The default is \"10m\"."
    );

    private static readonly Shape<Section> Shape = Section.Of(
        [
            SchemaKey,
            DatabaseKey,
            DataDirectoryKey,
            AddedProtocols.PluginsKey,
            AddedProtocols.ProtocolsKey,
            ChainsKey,
            ApiKey,
            WebhooksKey,
            MaxLagKey,
            AuditIntervalKey,
        ],
        section => section
    );

    /// <summary>The built-in protocols, with those that the file adds.</summary>
    public required Catalog Catalog { get; init; }

    /// <summary>Only the commands that send need their variables.</summary>
    public required Lazy<IReadOnlyList<Webhook>> Webhooks { get; init; }

    public required JsonPlace Root { get; init; }

    /// <summary>Whether the private server is deleted at the end, and so need not flush to disk.</summary>
    public bool IsThrowaway { get; init; }

    public static IndexerConfiguration Load(string path)
    {
        var file = From(
            JsonFile.Read(path, reason => new ConfigurationException(
                $"The configuration {path} {reason}. Write one with `indexer init`, or name another with --config."
            ))
        );
        return file.Database is null && Environment.GetEnvironmentVariable(DatabaseVariable) is { Length: > 0 } address
            ? file with
            {
                Database = DatabaseAddress.Read(address.Trim(), problem => new ConfigurationException(
                    $"{DatabaseVariable}: {problem}"
                )),
            }
            : file;
    }

    public static IndexerConfiguration From(JsonPlace root) => Read(Shape.Read(root), stored: null);

    /// <summary>This configuration, with the declared events under the names that a database has for them.</summary>
    public IndexerConfiguration Keeping(IReadOnlyDictionary<string, EventSource> stored)
    {
        var renamed = Read(Shape.Read(Root), stored);
        return this with { Catalog = renamed.Catalog, Chains = renamed.Chains, Webhooks = renamed.Webhooks };
    }

    public static string JsonSchema()
    {
        var schema = Shape.Schema();
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "Curation Indexer configuration");
        return schema.ToJsonString(
                new(JsonSerializerOptions.Default)
                {
                    WriteIndented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            ) + "\n";
    }

    /// <summary>The chains with these ids; all if there are none.</summary>
    public IReadOnlyList<ConfiguredChain> Select(IReadOnlyList<long> ids) =>
        ids.Count == 0
            ? Chains
            :
            [
                .. ids.Distinct()
                    .Select(id =>
                        Chains.FirstOrDefault(chain => chain.Id == id)
                        ?? throw new ConfigurationException(
                            $"--chain {id}: {File} has no such chain. "
                                + $"It has {string.Join(", ", Chains.Select(chain => chain.Id))}."
                        )
                    ),
            ];

    private static IndexerConfiguration Read(Section section, IReadOnlyDictionary<string, EventSource>? stored)
    {
        var catalog = AddedProtocols.CatalogOf(section, stored);
        List<ConfiguredChain> chains = [.. section.Get(ChainsKey).Select(chain => ChainSection.Read(chain, catalog))];
        if (chains.GroupBy(chain => chain.Id).FirstOrDefault(group => group.Count() > 1) is { } twins)
            throw twins
                .Last()
                .Place.Problem(
                    $"chain {twins.Key} is also listed on line {twins.First().Place.Line}. "
                        + "Put all its deployments in one entry."
                );
        return new(
            section.Place.File,
            section.Find(DatabaseKey),
            section.Find(DataDirectoryKey),
            chains,
            section.Get(ApiKey, new(() => new())),
            section.Get(MaxLagKey, TimeSpan.FromMinutes(5)),
            section.Get(AuditIntervalKey, TimeSpan.FromMinutes(10))
        )
        {
            Catalog = catalog,
            Root = section.Place,
            Webhooks = JsonPlace.Defer(() =>
                WebhookSection.Read(section.Get(WebhooksKey, []), catalog, chains.ConvertAll(chain => chain.Id))
            ),
        };
    }
}
