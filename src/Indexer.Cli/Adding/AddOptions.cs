using System.CommandLine;
using System.Text.Json;

namespace Indexer.Cli.Adding;

/// <summary>
/// The arguments of <c>indexer add</c>. Most become values of the configuration, and are checked as those are.
/// </summary>
internal static class AddOptions
{
    public static readonly Argument<string?> AddressArgument = new("address")
    {
        Description = "The contract's address; for a proxy, the proxy's. \"*\" is any emitter.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public static readonly Option<string> AddressOption = Text("--address", "ADDRESS", "The same, as an option.");

    public static readonly Option<string> Chain = new("--chain")
    {
        Description = "The chain's id.",
        HelpName = "ID",
        Required = true,
    };

    public static readonly Option<string[]> Abi = new("--abi")
    {
        Description =
            "An ABI file, or a signature. May be repeated. With neither this nor --standard, Sourcify is asked.",
        HelpName = "FILE",
    };

    public static readonly Option<string> Standard = Text(
        "--standard",
        "erc20|weth|erc721|erc1155",
        "Keep this token standard's balances or owners."
    );

    public static readonly Option<string> Name = Text(
        "--name",
        "NAME",
        "What the contract is called, which starts its tables' names. By default its ABI's name."
    );

    public static readonly Option<string> Protocol = new("--protocol")
    {
        Description = "The declared protocol to add it to, which is its SQL schema.",
        HelpName = "NAME",
        DefaultValueFactory = _ => "app",
    };

    public static readonly Option<string> Rpc = Text(
        "--rpc",
        "URL",
        "An endpoint, for a chain that is not configured yet. '${NAME}' keeps a key out of the file."
    );

    public static readonly Option<string> StartBlock = Text(
        "--start-block",
        "BLOCK",
        "Where to start. By default the block that created the contract is looked for."
    );

    public static readonly Option<string> SourcifyUrl = new("--sourcify")
    {
        Description = "The Sourcify server to ask.",
        HelpName = "URL",
        DefaultValueFactory = _ => Sourcify.PublicServer,
    };

    public static IEnumerable<Option> All =>
        [Chain, AddressOption, Abi, Standard, Name, Protocol, Rpc, StartBlock, SourcifyUrl];

    /// <summary>Reads an argument as a value of the configuration. A complaint names the argument.</summary>
    public static T Read<T>(string name, string text, Shape<T> shape) =>
        shape.Read(new(name, Line: 0, Path: "", Name: "", JsonTokenType.String) { Literal = text });

    private static Option<string> Text(string name, string value, string description) =>
        new(name) { Description = description, HelpName = value };
}
