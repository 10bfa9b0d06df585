using System.Diagnostics.CodeAnalysis;
using Xunit;

namespace Indexer.Testing;

/// <summary>
/// Tools that .ci/run installs and a plain clone may lack. A test that needs a missing one skips, or fails when
/// CI=true.
/// </summary>
internal static class Outside
{
    /// <summary>The path of the first of these programs that is installed.</summary>
    public static string Program(params string[] names) =>
        names.Select(name => Tool.OnPath(name) ?? Path.Combine("/usr/sbin", name)).FirstOrDefault(File.Exists)
        ?? Missing($"{names[0]} is not installed");

    /// <summary>A file or folder that must exist, such as one that <c>npm ci</c> makes.</summary>
    public static string Require(string path, string remedy) =>
        Path.Exists(path) ? path : Missing($"{path} is missing: {remedy}");

    [DoesNotReturn]
    private static string Missing(string reason)
    {
        Assert.SkipUnless(Environment.GetEnvironmentVariable("CI") == "true", reason);
        throw new InvalidOperationException($"{reason}, and CI must run every test.");
    }
}
