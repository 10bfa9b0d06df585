namespace Indexer.Declared.Declarations;

/// <summary>A word of a declaration, as it was written.</summary>
/// <param name="Problem">Makes a complaint that names the word's file and line.</param>
public sealed record Term(string Text, Func<string, ConfigurationException> Problem)
{
    public override string ToString() => Text;

    /// <summary>The choice that the word names, in any letter case.</summary>
    internal T Choose<T>(string what, IEnumerable<T> choices, Func<T, string> nameOf) =>
        choices.FirstOrDefault(choice => nameOf(choice) == Text)
        ?? choices.FirstOrDefault(choice => Spelling.Same(nameOf(choice), Text))
        ?? throw Problem(Spelling.Unknown(Text, what, choices.Select(nameOf)));

    /// <summary>The two parts of <c>CONTRACT.MEMBER</c>.</summary>
    internal (Term Contract, Term Member) Split(string example) =>
        Text.Split('.', 2) is [var contract, var member]
            ? (this with { Text = contract.Trim() }, this with { Text = member.Trim() })
            : throw Problem($"'{Text}' names no contract. Write it as {example}.");
}
