using YamlDotNet.Serialization;

namespace Indexer.Cli.Tests;

/// <summary>What can be checked of the Docker files with no engine.</summary>
public sealed class DockerFileTests
{
    private static readonly Dictionary<string, Dictionary<string, object>> Services = new DeserializerBuilder()
        .IgnoreUnmatchedProperties()
        .Build()
        .Deserialize<Compose>(
            new YamlDotNet.Core.MergingParser(
                new YamlDotNet.Core.Parser(new StringReader(File.ReadAllText(Repository.PathOf("docker-compose.yml"))))
            )
        )
        .Services;

    private static readonly string Dockerfile = File.ReadAllText(Repository.PathOf("Dockerfile"));

    [Fact]
    public void Ports_are_published_on_loopback_only()
    {
        Assert.NotEmpty(Listed("ports"));
        Assert.All(Listed("ports"), port => Assert.StartsWith("127.0.0.1:", port));
    }

    [Fact]
    public void Every_mounted_file_exists()
    {
        var mounted = Listed("volumes")
            .Where(volume => volume.StartsWith("./", StringComparison.Ordinal))
            .Select(volume => volume.Split(':')[0])
            .ToList();
        Assert.NotEmpty(mounted);
        Assert.All(mounted, file => Assert.True(File.Exists(Repository.PathOf(file)), file));
    }

    [Theory]
    [InlineData("sync")]
    [InlineData("serve")]
    [InlineData("demo")]
    public void A_service_runs_its_own_command_unprivileged(string name)
    {
        var target = ((Dictionary<object, object>)Services[name]["build"])["target"];
        var stage = Dockerfile
            .Split("\nFROM ")
            .Single(text => text.StartsWith($"runtime AS {target}\n", StringComparison.Ordinal));
        Assert.Contains("\nUSER $APP_UID\n", stage);

        var command =
            Services[name].GetValueOrDefault("command") as List<object>
            ?? new Deserializer().Deserialize<List<object>>(stage.Split("\nCMD ")[1]);
        var parsed = CommandLine.Parse([.. command.Cast<string>()]);
        Assert.Empty(parsed.Errors);
        Assert.Equal(name, parsed.CommandResult.Command.Name);
        Assert.Contains($"http://127.0.0.1:{new Uri((string)command[^1]).Port}/health/live", Dockerfile);
    }

    private static List<string> Listed(string key) =>
        [
            .. Services
                .Values.SelectMany(service => service.GetValueOrDefault(key) as List<object> ?? [])
                .Select(item => $"{item}"),
        ];

    private sealed class Compose
    {
        [YamlMember(Alias = "services")]
        public Dictionary<string, Dictionary<string, object>> Services { get; set; } = [];
    }
}
