using System.Reflection;

namespace Indexer.Core;

/// <summary>SQL that an assembly embeds.</summary>
public static class SqlResource
{
    public static string Read(Assembly assembly, string name)
    {
        using var reader = new StreamReader(
            assembly.GetManifestResourceStream(name)
                ?? throw new InvalidOperationException($"{assembly.GetName().Name} embeds no {name}.")
        );
        return reader.ReadToEnd();
    }

    /// <summary>The scripts whose names end in <paramref name="suffix"/>, in the order of their names.</summary>
    public static IEnumerable<string> ReadAll(Assembly assembly, string suffix) =>
        assembly
            .GetManifestResourceNames()
            .Where(name => name.EndsWith(suffix, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .Select(name => Read(assembly, name));
}
