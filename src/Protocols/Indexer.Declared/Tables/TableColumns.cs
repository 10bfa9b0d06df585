namespace Indexer.Declared.Tables;

/// <summary>Works a declared table's columns out from what its rules put in them.</summary>
internal static class TableColumns
{
    private const int MostKeys = 8;

    private static readonly HashSet<string> Taken =
    [
        .. ColumnNames.OfPostgres,
        .. Table.State("any.table", "", Past.Kept, [], []).Columns.Select(column => column.Name),
        Table.ReplacedBlock,
    ];

    public static string NameOf(Term column)
    {
        var name = PlainNames.Chosen(column, "a column", SqlNames.Longest);
        return Taken.Contains(name)
            ? throw column.Problem($"every such table has a column '{name}' already. Give yours another name.")
            : name;
    }

    /// <returns>The key's columns, and the others in the order in which the rules first name them.</returns>
    public static (List<Column> Key, List<Column> Values) Of(TableDeclaration table, IReadOnlyList<RuleInputs> rules)
    {
        var changes = rules.SelectMany(rule => rule.Changes).ToLookup(change => change.Column);
        var key = table.Key.Select(NameOf).ToList();
        if (key.Count > MostKeys || key.Distinct().Count() < key.Count)
            throw table.Key[^1].Problem($"a key is at most {MostKeys} columns, each named once.");
        if (changes.Count > AbiLimits.Fields)
            throw table.Name.Problem($"this table has {changes.Count} columns, and the limit is {AbiLimits.Fields}.");
        foreach (var (term, name) in table.Key.Zip(key).Where(column => !changes.Contains(column.Second)))
            throw term.Problem(
                Spelling.Unknown(name, "a key that the rules set", changes.Select(column => column.Key))
            );
        foreach (var rule in rules)
            RequireKey(rule, key);

        return (
            key.ConvertAll(name => KeyColumn(name, [.. changes[name]])),
            [
                .. changes
                    .Where(column => !key.Contains(column.Key))
                    .Select(column => ValueColumn(column.Key, [.. column])),
            ]
        );
    }

    private static void RequireKey(RuleInputs rule, List<string> key)
    {
        var given = rule.Changes.Where(change => change.Operation == Operation.Set).Select(change => change.Column);
        if (key.Except(given).FirstOrDefault() is { } missing)
            throw rule.Declaration.On.Problem(
                $"this rule does not say which row it changes. Its \"set\" must give the key '{missing}'."
            );
        if (rule.Declaration.Deletes && rule.Changes.FirstOrDefault(change => !key.Contains(change.Column)) is { } idle)
            throw idle.Value.Problem($"this rule deletes its row, so it gives only the key. Remove '{idle.Column}'.");
    }

    private static Column KeyColumn(string name, List<Change> changes)
    {
        if (changes.Find(change => change.Operation != Operation.Set || change.Clears) is { } misuse)
            throw misuse.Value.Problem($"'{name}' is part of the key, so a rule can only set it, and not to null.");
        var type = TypeOf(name, changes);
        return type.IsArray || type == typeof(JsonText)
            ? throw changes[0]
                .Value.Problem(
                    $"the key '{name}' must be a single value, and this is {ColumnValues.Describe(type)}. "
                        + "\"each\" walks a list."
                )
            : new(name, type, DescriptionOf(changes));
    }

    private static Column ValueColumn(string name, List<Change> changes)
    {
        var type = TypeOf(name, changes);
        foreach (var change in changes)
            RequireFit(change, type);

        // The least or the greatest of no values is none: a minimum that started at 0 would stay there.
        var isInteger = type == typeof(BigInteger);
        var startsAtZero =
            isInteger && !changes.Exists(change => change.Clears || change.Operation is Operation.Min or Operation.Max);
        return new(name, type, DescriptionOf(changes), isNullable: !startsAtZero)
        {
            IsSum = changes.Exists(change => change.Operation is Operation.Add or Operation.Subtract),
            SummedPer = isInteger ? [] : null,
        };
    }

    // Fields and variables decide. Constants must fit them, and decide only where there are none.
    private static Type TypeOf(string name, List<Change> changes)
    {
        if (changes.Find(change => change.Operand is not null) is not { Operand.Type: var type } first)
        {
            return changes.Find(change => !change.Clears) is { } constant
                ? Constants.TypeOf(constant.Value)
                : throw changes[0]
                    .Value.Problem($"'{name}' is only ever null, so it has no type. Give it a value in some rule.");
        }
        return changes.Find(change => change.Operand is { } operand && operand.Type != type) is { } misfit
            ? throw misfit.Value.Problem(
                $"the type of '{misfit.Value}' does not fit the column '{name}'. "
                    + $"It is {ColumnValues.Describe(misfit.Operand!.Type)}, "
                    + $"and '{first.Value}', which the column gets first, is {ColumnValues.Describe(type)}."
            )
            : type;
    }

    private static void RequireFit(Change change, Type type)
    {
        var takesTimes = change.Operation is Operation.Min or Operation.Max;
        var isOperable = type == typeof(BigInteger) || (takesTimes && type == typeof(DateTimeOffset));
        if (change.Operation != Operation.Set && (!isOperable || change.Clears))
            throw change.Value.Problem(
                $"\"{SnakeCase.Of(change.Operation)}\" needs an integer{(takesTimes ? " or a time" : "")}, and "
                    + $"'{change.Value}' is {(change.Clears ? "no value" : ColumnValues.Describe(type))}."
            );
    }

    private static string DescriptionOf(List<Change> changes)
    {
        var sources = changes.Select(change => $"{SnakeCase.Of(change.Operation)} {change.Value}").Distinct();
        return PlainNames.Storable($"By the rules: {string.Join("; ", sources)}.");
    }
}
