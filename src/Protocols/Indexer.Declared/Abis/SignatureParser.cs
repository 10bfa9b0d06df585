using System.Text.RegularExpressions;

namespace Indexer.Declared.Abis;

/// <summary>Reads one entry of an ABI as Solidity declares it. A tuple is its components in parentheses.</summary>
internal sealed partial class SignatureParser
{
    private const string Example = "event Transfer(address indexed from, address indexed to, uint256 value)";

    private static readonly string[] UnusedEntries = ["constructor", "error", "fallback", "receive"];
    private static readonly string[] Qualifiers = ["indexed", "memory", "calldata", "storage", "payable"];
    private static readonly string[] Modifiers = ["external", "public", "view", "pure", "payable", "nonpayable"];

    private readonly Queue<string> tokens;

    private SignatureParser(string text) =>
        tokens = new(Token().Matches(text.Trim().TrimEnd(';')).Select(token => token.Value));

    private string Next => tokens.TryPeek(out var token) ? token : "";

    public static ContractAbi Parse(string text) => new SignatureParser(text).Entry();

    /// <summary>The text that <see cref="Parse"/> reads as this event.</summary>
    public static string Write(EventLayout layout)
    {
        var fields = layout.Fields.Select(field => Write(field.Type, field.Indexed ? "indexed" : "", field.Name));
        return $"event {layout.Name}({string.Join(", ", fields)}){(layout.IsAnonymous ? " anonymous" : "")}";
    }

    private static string Write(AbiType type, string qualifier, string name) =>
        string.Join(' ', ((string[])[Write(type), qualifier, name]).Where(word => word.Length > 0));

    private static string Write(AbiType type) =>
        type.Kind switch
        {
            AbiKind.Array => $"{Write(type.Parts[0])}[{(type.Size > 0 ? type.Size : null)}]",
            AbiKind.Tuple => $"({string.Join(", ", ComponentsOf(type))})",
            _ => type.ToString(),
        };

    private static IEnumerable<string> ComponentsOf(AbiType tuple) =>
        tuple.Parts.Select((part, i) => Write(part, qualifier: "", tuple.Names.ElementAtOrDefault(i) ?? ""));

    private static bool IsWord(string token) =>
        token is [var first, ..] && (char.IsLetter(first) || first is '_' or '$');

    [GeneratedRegex(@"[\w$]+|\[\s*\d*\s*\]|\S")]
    private static partial Regex Token();

    private ContractAbi Entry()
    {
        if (UnusedEntries.Contains(Next))
            return ContractAbi.Empty;
        var isFunction = Accept("function");
        if (!isFunction)
            Accept("event");
        var name = Word("a name");
        var parameters = Parameters(depth: 0);
        var abi = isFunction ? Function(name, parameters) : Event(name, parameters);
        return tokens.Count == 0 ? abi : throw Expected("its end");
    }

    private ContractAbi Event(string name, List<EventField> parameters) =>
        new([AbiLimits.Require(new(name, parameters) { IsAnonymous = Accept("anonymous") })], []);

    private ContractAbi Function(string name, List<EventField> parameters)
    {
        while (Modifiers.Contains(Next))
            tokens.Dequeue();
        var results = Accept("returns") ? Parameters(depth: 0) : [];
        return new(
            [],
            [new(name, parameters.ConvertAll(input => input.Type), results.ConvertAll(output => output.Type))]
        );
    }

    private List<EventField> Parameters(int depth)
    {
        AbiLimits.RequireDepth(depth);
        if (!Accept("("))
            throw Expected("'('");
        List<EventField> parameters = [];
        while (!Accept(")"))
        {
            if (parameters.Count > 0 && !Accept(","))
                throw Expected("',' or ')'");
            parameters.Add(Parameter(depth));
        }
        return parameters;
    }

    private EventField Parameter(int depth)
    {
        var type = Type(depth);
        var isIndexed = false;
        while (Qualifiers.Contains(Next))
            isIndexed |= tokens.Dequeue() == "indexed";
        return new(IsWord(Next) ? tokens.Dequeue() : "", type, isIndexed);
    }

    private AbiType Type(int depth)
    {
        List<string> name = [Next == "(" ? "tuple" : Word("a type").ToLowerInvariant()];
        AbiType? tuple = null;
        if (name[0] == "tuple")
        {
            var components = Parameters(depth + 1);
            tuple = AbiType.Tuple(components.Select(component => component.Type)) with
            {
                Names = components.ConvertAll(component => component.Name),
            };
        }
        while (Next is ['[', .., ']'])
            name.Add(tokens.Dequeue().Replace(" ", "", StringComparison.Ordinal));
        return AbiLimits.TypeOf(string.Concat(name), tuple);
    }

    private bool Accept(string token) => Next == token && tokens.TryDequeue(out _);

    private string Word(string what) => IsWord(Next) ? tokens.Dequeue() : throw Expected(what);

    private FormatException Expected(string what) =>
        new(
            $"this signature has {(Next.Length > 0 ? $"'{Next}'" : "nothing")} where {what} is expected. "
                + $"Write it as in Solidity: {Example}."
        );
}
