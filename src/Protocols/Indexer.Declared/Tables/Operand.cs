namespace Indexer.Declared.Tables;

/// <summary>What a rule is looking at.</summary>
/// <param name="Log">Null while rows are only hinted at.</param>
/// <param name="Item">The place in the lists that the rule walks.</param>
internal readonly record struct Scope(EventValues Event, Address Emitter, ILogContext? Log, int Item);

/// <summary>A value that a rule takes from a log.</summary>
/// <param name="Type">The type of a column that could hold it.</param>
internal sealed record Operand(Type Type, Func<Scope, object?> Read)
{
    private static readonly Dictionary<string, Operand> Variables = new()
    {
        ["$emitter"] = new(typeof(Address), scope => scope.Emitter),
        ["$block"] = new(typeof(BigInteger), scope => (BigInteger?)scope.Log?.BlockNumber),
        ["$time"] = new(typeof(DateTimeOffset), scope => scope.Log?.BlockTime),
        ["$transaction"] = new(typeof(Hash), scope => scope.Log?.TxHash),
    };

    /// <summary>Null unless it is a field.</summary>
    public EventPath? Path { get; private init; }

    /// <summary>The variable, field or path that a word names.</summary>
    public static Operand Find(DeclaredEvent source, Term term, IReadOnlyList<EventPath> walked)
    {
        if (Variables.ContainsKey(term.Text) || (term.Text.StartsWith('$') && source.PositionOf(term.Text) is null))
            return Variables[term.Choose("a variable", Variables.Keys, name => name)];
        var path = EventPath.Find(source, term, walked);
        return new(ColumnValues.TypeOf(path.Type), scope =>
            ColumnValues.Of(path.Type, path.Read(scope.Event, scope.Item))
        )
        {
            Path = path,
        };
    }
}
