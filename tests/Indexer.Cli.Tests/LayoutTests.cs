using System.Xml.Linq;
using Indexer.Declared;
using Indexer.Migrations;

namespace Indexer.Cli.Tests;

public sealed class LayoutTests
{
    // The engine knows no protocol, a protocol knows only the core, and the explorer reads only through the public
    // GraphQL schema.
    private static readonly Dictionary<string, string[]> MayReference = new()
    {
        ["Core"] = [],
        ["Core.Testing"] = ["Core"],
        ["Rara"] = ["Core"],
        ["Livetree"] = ["Core"],
        ["Rta"] = ["Core"],
        ["Declared"] = ["Core"],
        ["Replay"] = ["Core"],
        ["Storage"] = ["Core"],
        ["Sync"] = ["Core", "Storage"],
        ["Migrations"] = ["Core", "Storage", "Rara", "Livetree", "Rta"],
        ["Feed"] = ["Core", "Storage"],
        ["Api"] = ["Core", "Storage", "Feed"],
        ["Explorer"] = ["Core"],
        ["Cli"] = ["Api", "Declared", "Explorer", "Migrations", "Replay", "Sync"],
    };

    [Fact]
    public void Projects_reference_only_what_the_layout_allows()
    {
        var projects = Directory
            .GetDirectories(Repository.PathOf("src"))
            .Concat(Directory.GetDirectories(Repository.PathOf("src/Protocols")))
            .Append(Repository.PathOf("migrations"))
            .SelectMany(folder => Directory.GetFiles(folder, "*.csproj"))
            .ToList();
        Assert.Contains("Core", projects.Select(NameOf));
        Assert.Contains("Rara", projects.Select(NameOf));
        Assert.Empty(
            from project in projects
            from reference in XDocument
                .Load(project)
                .Descendants("ProjectReference")
                .Select(element => NameOf(element.Attribute("Include")!.Value))
            where !MayReference.GetValueOrDefault(NameOf(project), []).Contains(reference)
            select $"{NameOf(project)} references {reference}"
        );
    }

    [Fact]
    public void The_core_and_the_protocols_do_no_io() =>
        Assert.Empty(
            from assembly in Product
                .Catalog.Protocols.Select(protocol => protocol.GetType().Assembly)
                .Append(typeof(Protocol).Assembly)
                .Append(typeof(DeclaredProtocol).Assembly)
            from used in assembly.GetReferencedAssemblies()
            where
                used.Name!.Split('.')
                    is ["Npgsql", ..]
                        or ["System", "Net" or "Data", ..]
                        or ["Microsoft", "AspNetCore" or "EntityFrameworkCore", ..]
            select $"{assembly.GetName().Name} uses {used.Name}"
        );

    private static string NameOf(string project) => Path.GetFileNameWithoutExtension(project)["Indexer.".Length..];
}
