using System.Text.Json;
using System.Xml.Linq;

namespace Indexer.Cli.Tests;

public sealed class NoticesTests
{
    /// <summary>Fails for a new package until its licence's text is in licenses/ and the list is regenerated.</summary>
    [Fact]
    public void The_notices_name_every_package_that_ships()
    {
        var assets = JsonElement.Parse(File.ReadAllText(Repository.PathOf("src/Indexer.Cli/obj/project.assets.json")));
        var caches = assets.GetProperty("packageFolders").EnumerateObject().Select(folder => folder.Name).ToList();
        var shipped = JsonElement
            .Parse(File.ReadAllText(IndexerProcess.Executable + ".deps.json"))
            .GetProperty("libraries")
            .EnumerateObject()
            .Where(library => library.Value.GetProperty("type").GetString() == "package")
            .OrderBy(library => library.Name, StringComparer.OrdinalIgnoreCase)
            .Select(library =>
                Describe(
                    library.Name,
                    caches.Select(cache => Path.Combine(cache, library.Name.ToLowerInvariant())).First(Directory.Exists)
                )
            );

        Repository.AssertGenerated(
            "licenses/README.md",
            $"""
            # Third-party licences

            The indexer's own code is under the MIT licence. It ships with these packages, each under the licence whose text is in this folder.
            ChilliCream.Nitro.App, the GraphQL IDE, is not open source. The private PostgreSQL is not shipped: it is installed or fetched on your machine.

            | Package | Copyright or authors | Licence |
            |---|---|---|
            {string.Join('\n', shipped)}
            """
        );
    }

    private static string Describe(string package, string folder)
    {
        var metadata = XDocument
            .Load(Directory.GetFiles(folder, "*.nuspec").Single())
            .Descendants()
            .ToLookup(element => element.Name.LocalName);
        var name = package.Split('/', '.')[0];
        var licence = metadata["license"].FirstOrDefault();
        var text = licence?.Attribute("type")?.Value == "expression" ? licence.Value : name;
        if (licence?.Attribute("type")?.Value == "file")
            Repository.AssertGenerated($"licenses/{name}.txt", File.ReadAllText(Path.Combine(folder, licence.Value)));
        Assert.True(File.Exists(Repository.PathOf($"licenses/{text}.txt")), $"{package} needs licenses/{text}.txt.");
        return $"| {package.Replace('/', ' ')} | {metadata["copyright"].Concat(metadata["authors"]).First().Value.ReplaceLineEndings(" ")} | [{text}]({text}.txt) |";
    }
}
