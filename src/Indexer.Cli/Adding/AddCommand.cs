using System.Text;
using System.Text.Json.Nodes;
using Indexer.Declared.Abis;
using Indexer.Declared.Naming;
using Indexer.Declared.Standards;
using Indexer.Sync;
using Indexer.Sync.Following;

namespace Indexer.Cli.Adding;

/// <summary>
/// Declares and deploys one contract. Nothing is written unless the whole configuration is then sound.
/// </summary>
internal sealed class AddCommand
{
    private const string AnyEmitter = "*";
    private const string NewFile = "{\n  \"$schema\": \"./" + IndexerConfiguration.SchemaFile + "\"\n}\n";

    private readonly Invocation call;
    private readonly string path;
    private readonly string folder;
    private readonly JsonEditor file;
    private readonly long chainId;
    private readonly string protocol;
    private readonly List<string> notes = [];

    // Null for any emitter.
    private readonly Address? address;

    private AddCommand(Invocation call)
    {
        this.call = call;
        chainId = AddOptions.Read("--chain", call.Get(AddOptions.Chain)!, Values.Whole(1, (1L << 53) - 1));
        protocol = PlainNames.OfProtocol(AddOptions.Read("--protocol", call.Get(AddOptions.Protocol)!, Values.Term));
        var given = call.Arguments.GetValue(AddOptions.AddressArgument)
            ?? call.Get(AddOptions.AddressOption)
            ?? throw new ConfigurationException("Name the contract's address, as in `indexer add 0x... --chain 1`.");
        address = given == AnyEmitter ? null : AddOptions.Read("the address", given, Values.ContractAddress);

        path = call.Get(Options.Config) is { Length: > 0 } named
            ? named
            : throw new ConfigurationException("--config is empty. Name a file.");
        folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        var text = Path.Exists(path)
            ? JsonFile.ReadUtf8(path, reason => new ConfigurationException($"The configuration {path} {reason}."))
            : Encoding.UTF8.GetBytes(NewFile);
        file = new(path, text);
    }

    public static Task<int> RunAsync(Invocation call) => new AddCommand(call).RunAsync();

    private async Task<int> RunAsync()
    {
        var source = await SourceAsync();
        var declared = Declared(source.Name);
        if (declared is not null && source.Declaration is { } wanted && !Says(declared, wanted))
            throw declared.Problem(
                $"{declared.Name} is declared otherwise here. Give the new contract another --name, "
                    + "or leave out --abi and --standard to add an address to this one."
            );

        var rpc = call.Get(AddOptions.Rpc) ?? $"${{RPC_URL_{chainId}}}";
        if (call.Get(AddOptions.Rpc) is null && Addition.ChainIn(file.Root, chainId) is null)
            notes.Add($"Chain {chainId} takes its endpoint from a variable: export RPC_URL_{chainId}=https://...");
        var start = await StartBlockAsync(rpc, source.CreationBlock);
        var contract = declared?.Name ?? source.Name;
        new Addition(
            protocol,
            contract,
            declared is null ? source.Declaration : null,
            chainId,
            rpc,
            address?.ToString() ?? AnyEmitter,
            start
        ).WriteTo(file);

        var configuration = await ConfigurationFiles.SaveAsync(path, file, source.NewFiles);
        call.Terminal.PrintLines([
            $"Added {contract} at {address?.ToString() ?? "any address"} on chain {chainId} to {path}, "
                + $"from block {start}.",
            .. notes,
            "",
            .. AdditionReport.Of(configuration.Catalog, protocol, contract, path),
        ]);
        return ExitCode.Done;
    }

    private static bool Says(JsonPlace declared, JsonObject wanted) =>
        wanted.All(key => WordsOf(declared[key.Key]).SequenceEqual(WordsOf(key.Value!)));

    private static IEnumerable<string> WordsOf(JsonPlace? place) =>
        Addition.ItemsOf(place).Select(item => item.Literal);

    private static IEnumerable<string> WordsOf(JsonNode node) =>
        node is JsonArray items ? items.GetValues<string>() : [node.GetValue<string>()];

    private JsonPlace? Declared(string contract) => file.Root["protocols"]?[protocol]?["contracts"]?[contract];

    private async Task<ContractSource> SourceAsync()
    {
        var name = call.Get(AddOptions.Name);
        var abis = call.Get(AddOptions.Abi) ?? [];
        var standard = call.Get(AddOptions.Standard) is { } word
            ? TokenStandard.Named(AddOptions.Read("--standard", word, Values.Term))
            : null;

        var isGiven = abis.Length > 0 || standard is not null;
        if (!isGiven && name is not null && Declared(name) is not null)
            return new(name, Declaration: null, ContractAbi.Empty);

        var source = isGiven ? ContractSource.OfArguments(name, abis, standard, folder) : await LookUpAsync(name);
        if (standard is null && TokenStandard.FittedBy(source.Abi) is { } fitting)
            notes.Add(
                $"Its ABI fits {fitting.Name}. To keep who holds what, add \"standard\": "
                    + $"\"{fitting.Name}\" to {source.Name} under \"protocols\"."
            );
        return source;
    }

    private async Task<ContractSource> LookUpAsync(string? name)
    {
        var contract = address
            ?? throw new ConfigurationException("Any emitter has no ABI to look up. Give --abi or --standard.");
        var server = AddOptions.Read("--sourcify", call.Get(AddOptions.SourcifyUrl)!, Values.Url("https", "http"));
        using var sourcify = new Sourcify(server, chainId);
        var verified = await sourcify.FindAsync(contract, call.Cancel);

        notes.Add("Its ABI is from Sourcify.");
        if (verified.Implementations.Count > 0)
            notes.Add(
                $"It is a proxy for {string.Join(", ", verified.Implementations)}. "
                    + "If earlier versions had other events, list those under \"abi\" too."
            );
        return ContractSource.OfVerified(name, verified, folder);
    }

    /// <param name="verified">What Sourcify says, if it was asked.</param>
    private async Task<long> StartBlockAsync(string rpc, long? verified)
    {
        if (call.Get(AddOptions.StartBlock) is { } given)
            return AddOptions.Read("--start-block", given, Values.Whole(0, 1L << 48));
        if (address is not { } contract)
            throw new ConfigurationException(
                "Any emitter has no block of creation. Say where to start, with --start-block."
            );

        var found = EndpointsOf(rpc) is { } endpoints
            ? await CreationFinder.FindAsync(chainId, endpoints, contract, call.Cancel)
            : new(Block: null, "no endpoint is set");
        if (((long?[])[found.Block, verified]).Min() is { } block)
            return block;
        notes.Add(
            $"The block that created it was not found ({found.Obstacle}). Block 0 is right but slow: "
                + "set \"startBlock\" if you know it."
        );
        return 0;
    }

    /// <returns>Null if they need a variable that is not set.</returns>
    private IReadOnlyList<EndpointSettings>? EndpointsOf(string rpc)
    {
        try
        {
            return call.Get(AddOptions.Rpc) is null && Addition.ChainIn(file.Root, chainId)?["rpc"] is { } configured
                ? ChainSection.Rpc.Shape.Read(configured)
                : AddOptions.Read("--rpc", rpc, ChainSection.Rpc.Shape);
        }
        catch (ConfigurationException unset) when (unset.InnerException is KeyNotFoundException)
        {
            return null;
        }
    }
}
