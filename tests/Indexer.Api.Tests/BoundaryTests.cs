using System.Text.RegularExpressions;
using Indexer.Migrations;

namespace Indexer.Api.Tests;

public sealed class BoundaryTests
{
    [Theory]
    [InlineData("Indexer.Storage"), InlineData("Indexer.Sync"), InlineData("Indexer.Feed"), InlineData("Indexer.Api")]
    public void The_engine_names_no_protocol(string project)
    {
        var folder = Repository.PathOf($"src/{project}");
        var protocols = string.Join('|', Product.Catalog.Protocols.Select(protocol => protocol.Name));
        var name = new Regex($"(?<![a-z])(?i:{protocols})(?![a-z])");
        var files = Directory
            .EnumerateFiles(folder, "*", SearchOption.AllDirectories)
            .Where(file => Path.GetExtension(file) is ".cs" or ".sql" or ".csproj")
            .Where(file =>
                Path.GetRelativePath(folder, file).Split(Path.DirectorySeparatorChar)[0] is not ("bin" or "obj")
            )
            .ToList();

        Assert.NotEmpty(files);
        Assert.All(files, file => Assert.DoesNotMatch(name, File.ReadAllText(file)));
    }
}
