using System.Runtime.Versioning;

namespace Indexer.Cli.Tests;

/// <summary>A script plays micromamba, so that nothing is downloaded.</summary>
[UnsupportedOSPlatform("windows")]
public sealed class CondaPostgresTests : IDisposable
{
    private const string Install = """
        while [ "$1" != --prefix ]; do shift; done
        mkdir "$2" "$2/bin" && cd "$2/bin" && touch postgres && printf '#!/bin/sh\necho initdb 17.2' > initdb && chmod +x initdb
        """;

    private readonly TempFolder folder = new();
    private readonly List<string> notices = [];

    [Fact]
    public async Task It_is_fetched_once_and_from_conda_forge_alone()
    {
        var first = await InstallAsync(Install);
        Assert.Equal(17, first?.Major);
        Assert.Equal(first, await InstallAsync(Install));
        Assert.Equal(first, await CondaPostgres.InstallAsync(folder["my home"], 17, micromamba: null, notices.Add));
        var call = Assert.Single(File.ReadAllLines(folder["calls"]));
        Assert.Contains("--override-channels --channel conda-forge", call);
        Assert.EndsWith("postgresql=17", call);
    }

    [Fact]
    public async Task A_broken_install_is_not_used_and_its_output_is_not_shown()
    {
        Assert.Null(await InstallAsync($"{Install}\necho mirror-token; exit 1"));
        Assert.Contains("failed", notices[^1]);
        Assert.DoesNotContain("mirror-token", string.Concat(notices));
        Assert.NotNull(await InstallAsync(Install));
    }

    public void Dispose() => folder.Dispose();

    private Task<ServerBinaries?> InstallAsync(string script)
    {
        var micromamba = folder.Write("micromamba", $"#!/bin/sh\necho \"$*\" >> '{folder["calls"]}'\n{script}\n");
        File.SetUnixFileMode(micromamba, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        return CondaPostgres.InstallAsync(folder["my home"], 17, micromamba, notices.Add);
    }
}
