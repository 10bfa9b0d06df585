using Xunit;

namespace Indexer.Testing;

/// <summary>The checkout that the tests were built in.</summary>
internal static class Repository
{
    private static readonly string Root = RootAbove(AppContext.BaseDirectory);

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    /// <summary>Fails if a generated file is stale. With UPDATE_SCHEMA=1 it writes the file instead.</summary>
    public static void AssertGenerated(string relative, string content)
    {
        var path = PathOf(relative);
        content = content.ReplaceLineEndings("\n").TrimEnd() + "\n";
        if (Environment.GetEnvironmentVariable("UPDATE_SCHEMA") == "1")
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllText(path, content);
        }
        Assert.True(
            File.Exists(path) && File.ReadAllText(path) == content,
            $"{relative} is stale. Run this test with UPDATE_SCHEMA=1 to regenerate it."
        );
    }

    private static string RootAbove(string folder) =>
        File.Exists(Path.Combine(folder, "Indexer.sln"))
            ? folder
            : RootAbove(
                Path.GetDirectoryName(folder)
                    ?? throw new InvalidOperationException("The tests must run inside the checkout.")
            );
}
