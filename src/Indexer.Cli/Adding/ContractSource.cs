using System.Text.Json;
using System.Text.Json.Nodes;
using Indexer.Declared.Abis;
using Indexer.Declared.Standards;

namespace Indexer.Cli.Adding;

/// <summary>What is known of the contract that is being added.</summary>
/// <param name="Declaration">Its entry under <c>protocols</c>; null to use the one that is there.</param>
internal sealed record ContractSource(string Name, JsonObject? Declaration, ContractAbi Abi)
{
    private const string Unnamed = "Contract";
    private const int LongestName = 30;

    private static readonly JsonSerializerOptions Indented = new(JsonSerializerOptions.Default)
    {
        WriteIndented = true,
    };

    public long? CreationBlock { get; private init; }

    /// <summary>
    /// The files that its declaration needs and that do not exist yet: the text of each, by its path.
    /// </summary>
    public IReadOnlyDictionary<string, string> NewFiles { get; private init; } = new Dictionary<string, string>();

    /// <param name="abis">Signatures, or paths from the working folder.</param>
    /// <param name="folder">The configuration's, from which its paths start.</param>
    public static ContractSource OfArguments(string? name, string[] abis, TokenStandard? standard, string folder)
    {
        var abi = ContractAbi.Join([.. abis.Select(text => AddOptions.Read("--abi", text, ProtocolSection.OneAbi))]);
        List<JsonNode> entries =
        [
            .. abis.Select(text => (JsonNode)(File.Exists(text) ? PathFrom(folder, text) : text)),
        ];
        JsonObject declaration = [];
        if (entries.Count > 0)
            declaration["abi"] = entries is [var only] ? only : new JsonArray([.. entries]);
        if (standard is not null)
            declaration["standard"] = standard.Name;

        var fileName = Path.GetFileName(abis.FirstOrDefault(File.Exists))?.Split('.')[0];
        return new(name ?? NameFrom(fileName) ?? standard?.UsualName ?? Unnamed, declaration, abi);
    }

    public static ContractSource OfVerified(string? name, VerifiedContract verified, string folder)
    {
        name ??= NameFrom(verified.Name) ?? Unnamed;
        var text = verified.Abi.ToJsonString(Indented) + "\n";

        // A file that is there is used if it holds this ABI, and is never overwritten.
        var path = Enumerable
            .Range(1, int.MaxValue)
            .Select(number =>
                Path.Combine(folder, "abis", $"{NameFrom(name) ?? Unnamed}{(number > 1 ? number : null)}.json")
            )
            .First(candidate =>
                !Path.Exists(candidate) || (File.Exists(candidate) && File.ReadAllText(candidate) == text)
            );
        return new(
            name,
            new() { ["abi"] = PathFrom(folder, path) },
            AbiFile.Read(JsonFile.Parse("Sourcify's ABI", text))
        )
        {
            CreationBlock = verified.CreationBlock is >= 0 ? verified.CreationBlock : null,
            NewFiles = Path.Exists(path) ? [] : new Dictionary<string, string> { [path] = text },
        };
    }

    private static string PathFrom(string folder, string path) =>
        Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');

    // It may be a stranger's text, and becomes part of a path.
    private static string? NameFrom(string? text) =>
        string.Concat((text ?? "").Where(char.IsAsciiLetterOrDigit).SkipWhile(char.IsDigit).Take(LongestName))
            is [_, ..] name
            ? name
            : null;
}
