namespace Indexer.Cli.Adding;

/// <summary>Saves an edited configuration with the files that it needs: all of them, or none.</summary>
internal static class ConfigurationFiles
{
    /// <param name="newFiles">The text of each further file, by its path.</param>
    /// <exception cref="ConfigurationException">The configuration would not be sound.</exception>
    public static async Task<IndexerConfiguration> SaveAsync(
        string path,
        JsonEditor edited,
        IReadOnlyDictionary<string, string> newFiles
    )
    {
        List<string> written = [];
        try
        {
            foreach (var (other, text) in newFiles)
                await WriteAsync(other, text);
            var configuration = IndexerConfiguration.From(edited.Root);

            var schema = Path.Combine(Path.GetDirectoryName(Path.GetFullPath(path))!, IndexerConfiguration.SchemaFile);
            if (!Path.Exists(path) && !Path.Exists(schema))
                await WriteAsync(schema, IndexerConfiguration.JsonSchema());
            await ReplaceAsync(path, edited.Utf8, written);
            return configuration;
        }
        catch (Exception failure) when (failure is ConfigurationException or IOException or UnauthorizedAccessException)
        {
            foreach (var made in written.Where(File.Exists))
                File.Delete(made);
            throw failure is ConfigurationException
                ? new ConfigurationException(
                    $"Nothing was changed, since the configuration would then have a mistake. {failure.Message}"
                )
                : new IndexerException(
                    $"{path} cannot be written: {failure.Message} Name another place with --config.",
                    failure
                );
        }

        Task WriteAsync(string other, string text)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(other)!);
            written.Add(other);
            return File.WriteAllTextAsync(other, text);
        }
    }

    // In one step, so that a crash leaves the old file or the new. It may hold keys, so its permissions stay.
    private static async Task ReplaceAsync(string path, byte[] text, List<string> written)
    {
        var exists = File.Exists(path);
        var target = (exists ? File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true)?.FullName : null)
            ?? path;
        var draft = $"{target}.{Environment.ProcessId}.tmp";
        written.Add(draft);
        if (exists)
            File.Copy(target, draft, overwrite: true);
        await File.WriteAllBytesAsync(draft, text);
        File.Move(draft, target, overwrite: true);
    }
}
