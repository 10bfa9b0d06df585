namespace Indexer.Testing;

/// <summary>A folder that the private server's account can reach, deleted at the end.</summary>
internal sealed class TempFolder : IDisposable
{
    public TempFolder() => ServerAccount.CreatePassage(Path);

    public string Path { get; } = Directory.CreateTempSubdirectory("indexer-test-").FullName;

    public string this[string name] => System.IO.Path.Combine(Path, name);

    /// <summary>Writes a file, and returns its path.</summary>
    public string Write(string name, string text)
    {
        File.WriteAllText(this[name], text);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
