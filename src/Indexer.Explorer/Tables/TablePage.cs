using Microsoft.AspNetCore.Http;

namespace Indexer.Explorer.Tables;

/// <summary>The rows of any table, with filters and an order.</summary>
internal sealed class TablePage(Visit visit, Listing table)
{
    private const int MostConditions = 8;

    public async Task<Page> BuildAsync()
    {
        var form = ReadForm();
        var page = new Page(table.Name)
        {
            Section = TablesSection.Index,
            Kind = "Table",
            Lead = table.Description,
            Tags = [new Link(table.Protocol, "all its tables", TablesSection.HrefOf(table.Protocol), table.Protocol)],
            Filter = form,
        };
        try
        {
            var filter = FilterOf(form);
            Panel[] chart = table.IsHistory ? [await OverTimeAsync(visit, table, filter)] : [];
            return page with { Panels = [Rows(filter, form), .. chart] };
        }
        catch (QueryException failure) when (failure.Status == StatusCodes.Status400BadRequest)
        {
            // The form stays, so that the visitor can mend it.
            return page with { Otherwise = failure.Message, Status = failure.Status };
        }
    }

    /// <param name="filter">The connection's <c>where</c>; null for all rows.</param>
    public static async Task<Panel> OverTimeAsync(Visit visit, Listing table, string? filter)
    {
        var ends = await visit.AskAsync(
            $"oldest: {table.Connection}(last: 1) {{ nodes {{ blockTime }} }} "
                + $"newest: {table.Connection}(first: 1) {{ nodes {{ blockTime }} }}"
        );
        var period = new Period(
            ends["oldest"]["nodes"].First["blockTime"].Time,
            ends["newest"]["nodes"].First["blockTime"].Time
        );

        visit.Variables["to"] = period.To;
        visit.Variables["from"] = period.From;
        var rows = filter is null ? table.Connection : $"{table.Connection}({filter})";
        var series = $"{rows} {{ series({period.Interval}, from: $from, to: $to) {{ time count }} }}";
        return new("over-time", "Events over time", series, data => new Charts([
            Chart.OfCounts("events", period, data[table.Connection]["series"].Items),
        ]))
        {
            Empty = "There is no such event.",
        };
    }

    private static QueryException Mistake(string message) => new(message, isBadInput: true);

    private FilterForm ReadForm()
    {
        var columns = table.Fields.Where(field => field.Type.IsSimple).Select(field => field.Name).ToList();
        var conditions = visit
            .Parameters(FilterForm.ColumnParameter)
            .Zip(visit.Parameters(FilterForm.ComparisonParameter), visit.Parameters(FilterForm.ValueParameter))
            .Select(given => new Condition(given.First, given.Second, given.Third.Trim()))
            .Where(condition => condition.Value != "");
        return new(columns, [.. conditions])
        {
            Order = columns.Find(column => column == visit.Parameter(FilterForm.OrderParameter)),
            IsAscending = visit.Parameter(FilterForm.DirectionParameter) == FilterForm.Ascending,
        };
    }

    private string? FilterOf(FilterForm form) =>
        form.Conditions.Count switch
        {
            0 => null,
            > MostConditions => throw Mistake(
                $"A page takes {MostConditions} conditions at most. Empty the value of one."
            ),
            _ => $"where: {{ and: [{string.Join(", ", form.Conditions.Select(Write))}] }}",
        };

    // Only names that the schema has are written into the query. The visitor's own text is a variable.
    private string Write(Condition condition, int place)
    {
        var field = table.Fields.FirstOrDefault(known => known.Name == condition.Column && known.Type.IsSimple)
            ?? throw Mistake($"{table.Name} has no column {condition.Column} to filter by.");
        if (!field.Allows(condition.Comparison))
            throw Mistake($"{field.Name} is of the type {field.Type.Name}, which cannot be compared that way.");

        var value = field.Type.Words is null ? Variable(field, condition.Value, place) : field.Member(condition.Value);
        return value is not null
            ? $"{{ {field.Name}: {{ {condition.Comparison}: {value} }} }}"
            : throw Mistake(
                $"{field.Name} is of the type {field.Type.Name}, and \"{condition.Value}\" is none. "
                    + field.Type.Description
            );
    }

    private string? Variable(ListedField field, string text, int place)
    {
        if (field.Parse(text) is not { } value)
            return null;
        visit.Variables[$"value{place}"] = new TypedValue(field.Type.Name, value);
        return $"$value{place}";
    }

    private Panel Rows(string? filter, FilterForm form)
    {
        var order = form.Order is null ? null : $"orderBy: {{ {form.Order}: {(form.IsAscending ? "ASC" : "DESC")} }}";
        var arguments = string.Join(", ", new[] { filter, order }.OfType<string>());
        var query = Query.Paged(
            table.Connection,
            arguments,
            string.Join(' ', table.Fields.Select(field => field.Name))
        );
        return Panel
            .List("rows", "Rows", "There is no such row.", query, [.. table.Fields.Select(field => field.ToColumn())])
            .Sized(Width.Full, 25);
    }
}
