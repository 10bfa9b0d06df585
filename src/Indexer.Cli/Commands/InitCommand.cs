namespace Indexer.Cli.Commands;

internal static class InitCommand
{
    public static async Task<int> RunAsync(Invocation call)
    {
        var path = call.Get(Options.Config)!;
        if (Path.Exists(path))
            throw new ConfigurationException(
                $"{path} already exists, and is left as it is. Move it away, or name another file with --config."
            );
        try
        {
            var folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            await CreateAsync(path, SqlResource.Read(typeof(InitCommand).Assembly, "starter.jsonc"));
            var schema = Path.Combine(folder.FullName, IndexerConfiguration.SchemaFile);
            if (!Path.Exists(schema))
                await CreateAsync(schema, IndexerConfiguration.JsonSchema());
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new IndexerException(
                $"{path} cannot be written: {failure.Message} Name another place with --config.",
                failure
            );
        }
        call.Terminal.Print(
            $"""
            Wrote {path}. Next, give it an RPC URL for each chain that you want:

              export POLYGON_RPC_URL=https://...       # RARA
              export ETHEREUM_RPC_URL=https://...      # RARA's bridge
              export SEI_TESTNET_RPC_URL=https://...   # RTA
              indexer run                              # or only one of them: indexer run --chain 137
            """
        );
        return ExitCode.Done;
    }

    private static async Task CreateAsync(string path, string text)
    {
        await using var file = new StreamWriter(new FileStream(path, FileMode.CreateNew));
        await file.WriteAsync(text);
    }
}
