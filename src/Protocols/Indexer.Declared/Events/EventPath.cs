namespace Indexer.Declared.Events;

/// <summary>A parameter of an event, or a part of one, as in <c>offer.asset.token</c>.</summary>
internal sealed class EventPath
{
    // The step into a list that a rule walks.
    private const int CurrentItem = -1;

    private readonly int[] steps;

    private EventPath(AbiType type, int[] steps)
    {
        Type = type;
        this.steps = steps;
    }

    public AbiType Type { get; }

    /// <summary>It is an indexed string, of which logs hold only the hash.</summary>
    public bool IsHashOfText { get; private init; }

    /// <param name="walked">The lists whose names stand for their current items.</param>
    public static EventPath Find(DeclaredEvent source, Term term, IReadOnlyList<EventPath> walked)
    {
        string[] names = source.PositionOf(term.Text) is null ? term.Text.Split('.') : [term.Text];
        var position = source.PositionOf(names[0])
            ?? throw term.Problem(
                Spelling.Unknown(names[0], $"a field of {source.Kind.Name}.{source.Identity}", source.FieldNames)
            );
        var field = source.Layout.Fields[position];
        if (names.Length > 1 && field is { Indexed: true, Type.IsHashedInTopic: true })
            throw term.Problem($"'{names[0]}' is indexed, so logs hold only its hash, and none of its parts.");

        var path = new EventPath(field.LoggedType, [position])
        {
            IsHashOfText = field is { Indexed: true, Type.Kind: AbiKind.String },
        };
        return names.Skip(1).Aggregate(path.ItemIf(walked), (whole, name) => whole.Part(name, term).ItemIf(walked));
    }

    /// <param name="item">The place in the lists that are walked.</param>
    /// <returns>A value of its type's <see cref="AbiType.ValueType"/>.</returns>
    public object Read(EventValues decoded, int item)
    {
        var value = decoded.Values[steps[0]];
        for (var i = 1; i < steps.Length; i++)
            value = ((object[])value)[steps[i] == CurrentItem ? item : steps[i]];
        return value;
    }

    public override string ToString() => string.Join('.', steps);

    private EventPath ItemIf(IReadOnlyList<EventPath> walked) =>
        walked.Any(list => list.steps.SequenceEqual(steps)) ? new(Type.Parts[0], [.. steps, CurrentItem]) : this;

    // A component goes by its name or its position, and an item of a fixed list by its position.
    private EventPath Part(string name, Term term)
    {
        var isTuple = Type.Kind == AbiKind.Tuple;
        if (!isTuple && Type is not { Kind: AbiKind.Array, Size: > 0 })
        {
            var advice = Type.Kind == AbiKind.Array ? " Name the list under \"each\" to walk its items." : "";
            throw term.Problem($"'{term}' looks for '{name}' in a {Type}, which has no such part.{advice}");
        }

        var count = isTuple ? Type.Parts.Count : Type.Size;
        var position = Type.Names.ToList().IndexOf(name);
        if (position < 0 && !(int.TryParse(name, out position) && position >= 0 && position < count))
        {
            var known = Enumerable
                .Range(0, count)
                .Select(i => Type.Names.ElementAtOrDefault(i) is [_, ..] own ? own : $"{i}");
            throw term.Problem(Spelling.Unknown(name, $"a part of {Type}", known));
        }
        return new(Type.Parts[isTuple ? position : 0], [.. steps, position]);
    }
}
