using System.Text.Json;
using System.Text.Json.Nodes;
using Indexer.Declared.Declarations;

namespace Indexer.Cli.Configuration;

/// <summary>An entry of a declared protocol's <c>tables</c>.</summary>
internal static class TableSection
{
    private const string ValueForms =
        "a field, a path such as a.b, a constant, or $emitter, $block, $time or $transaction";

    private static readonly Shape<Term> Value = Values.Term with
    {
        Schema = () => new() { ["type"] = new JsonArray("string", "number", "boolean", "null") },
    };

    private static readonly Dictionary<Operation, Key<JsonPlace>> Operations = new()
    {
        [Operation.Set] = ByColumn(
            "set",
            $"The value of each column, the key's included: {ValueForms}.",
            required: true
        ),
        [Operation.Add] = ByColumn("add", "The integer to add to each column."),
        [Operation.Subtract] = ByColumn("subtract", "The integer to take from each column."),
        [Operation.Min] = ByColumn("min", "For each column, the integer or time of which it keeps the least."),
        [Operation.Max] = ByColumn("max", "For each column, the integer or time of which it keeps the greatest."),
    };

    private static readonly Dictionary<Comparison, Key<IReadOnlyList<Term>>> Comparisons = new()
    {
        [Comparison.Eq] = Value.List().Named("eq", "The field equals this, or one of these."),
        [Comparison.Ne] = Value.List().Named("ne", "The field equals none of these."),
        [Comparison.Gt] = Value.List().Named("gt", "The field is greater than this."),
        [Comparison.Gte] = Value.List().Named("gte", "The field is at least this."),
        [Comparison.Lt] = Value.List().Named("lt", "The field is less than this."),
        [Comparison.Lte] = Value.List().Named("lte", "The field is at most this."),
    };

    private static readonly Key<Term> On = Values.Term.Named(
        "on",
        "The event, as CONTRACT.EVENT. A signature picks among overloads.",
        required: true
    );

    private static readonly Key<bool> Delete = Values.Flag.Named("delete", "Whether the row is deleted.");

    private static readonly Key<IReadOnlyList<ConditionDeclaration>> If = Section
        .Of([.. Comparisons.Values], ConditionsOf, shortForm: Comparisons[Comparison.Eq])
        .Members()
        .Select(IReadOnlyList<ConditionDeclaration> (fields, _) => [.. fields.SelectMany(conditions => conditions)])
        .Named("if", "Fields, each with the constant that it must equal, or with comparisons. All must hold.");

    private static readonly Key<IReadOnlyList<Term>> Each = Values
        .Term.List()
        .Named("each", "Lists that are walked together. In the rule, each one's name stands for its item.");

    private static readonly Key<Term> Call = Values.Term.Named(
        "call",
        "The getter, as CONTRACT.FUNCTION.",
        required: true
    );

    private static readonly Key<Term> At = Values.Term.Named(
        "at",
        "The column that holds the contract to call. By default it is the configured one."
    );

    private static readonly Key<IReadOnlyList<Term>> With = Values
        .Term.List(mayBeEmpty: true)
        .Named("with", "The columns that are the getter's arguments.");

    private static readonly Key<IReadOnlyList<Term?>> Results = Value
        .Select((column, place) => place.Kind == JsonTokenType.Null ? null : column)
        .List()
        .Named("equals", "The columns that must equal its results, in order; null passes over one.", required: true);

    private static readonly Key<string> Description = Values.Text.Named(
        "description",
        "The table's comment in SQL, and its description in GraphQL."
    );

    private static readonly Key<IReadOnlyList<Term>> KeyColumns = Values
        .Term.List()
        .Named("key", "The columns that tell one row from another.", required: true);

    private static readonly Key<IReadOnlyList<RuleDeclaration>> Rules = Section
        .Of([On, .. Operations.Values, Delete, If, Each], RuleOf)
        .List()
        .Named("rules", "What events do to the table, in order.", required: true);

    private static readonly Key<IReadOnlyList<CheckDeclaration>> Verify = Section
        .Of([Call, At, With, Results], check => new CheckDeclaration(
            check.Get(Call),
            check.Find(At),
            check.Get(With, []),
            check.Get(Results)
        ))
        .List(mayBeEmpty: true)
        .Named("verify", "The getters that verify compares each row with.");

    private static readonly Key<bool> KeepsPast = Values.Flag.Named(
        "past",
        "Whether replaced rows are kept, which asOf needs. By default they are."
    );

    public static readonly Shape<TableDeclaration> Shape = Section.Of(
        [Description, KeyColumns, Rules, Verify, KeepsPast],
        Read
    );

    private static TableDeclaration Read(Section section) =>
        new(section.Place.NameTerm, section.Get(KeyColumns), section.Get(Rules))
        {
            Description = section.Find(Description),
            Past = section.Get(KeepsPast, true) ? Past.Kept : Past.Forgotten,
            Checks = section.Get(Verify, []),
        };

    private static RuleDeclaration RuleOf(Section section)
    {
        // Here null is a value, and does not count as absent.
        var changes =
            from operation in Operations
            where section.Has(operation.Value)
            from column in section.Get(operation.Value).Children
            select new ChangeDeclaration(operation.Key, column.NameTerm, Value.Read(column));
        return new(section.Get(On), [.. changes])
        {
            Deletes = section.Get(Delete, false),
            Conditions = section.Get(If, []),
            Each = section.Get(Each, []),
        };
    }

    private static List<ConditionDeclaration> ConditionsOf(Section field) =>
        [
            .. from comparison in Comparisons
            where field.Has(comparison.Value)
            select new ConditionDeclaration(field.Place.NameTerm, comparison.Key, field.Get(comparison.Value)),
        ];

    private static Key<JsonPlace> ByColumn(string name, string description, bool required = false) =>
        Value.Map().Select((_, columns) => columns).Named(name, description, required);
}
