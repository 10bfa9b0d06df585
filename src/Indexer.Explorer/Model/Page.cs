namespace Indexer.Explorer.Model;

public sealed record Page(string Title, params IReadOnlyList<Panel> Panels)
{
    /// <summary>The entry of the main menu that it belongs to.</summary>
    public string? Section { get; init; }

    /// <summary>What sort of thing the title names.</summary>
    public string? Kind { get; init; }

    public string? Lead { get; init; }

    public IReadOnlyList<Cell> Tags { get; init; } = [];

    /// <summary>A picture's CID and path on IPFS.</summary>
    public string? ImagePath { get; init; }

    public IReadOnlyList<Choice> Choices { get; init; } = [];

    /// <summary>A form that narrows its panels' rows.</summary>
    public FilterForm? Filter { get; init; }

    /// <summary>What it says when it has no panel to show.</summary>
    public string? Otherwise { get; init; }

    public int Status { get; init; } = 200;

    internal static Page NotFound(string why) => new("Not found") { Otherwise = why, Status = 404 };
}

/// <summary>The share of a desktop's row that a panel takes.</summary>
public enum Width
{
    Full,
    Wide,
    Half,
    Narrow,
}

/// <summary>
/// One query and how to draw its answer. The query's display, the CSV file, paging and the empty and failed states
/// follow from that.
/// </summary>
/// <param name="Id">Its anchor, and its name in links.</param>
/// <param name="Fields">The query, without its outer braces.</param>
public sealed record Panel(string Id, string Title, string Fields, Func<Json, View> Draw)
{
    public Width Width { get; init; }

    public int PageSize { get; init; } = 10;

    public string? Note { get; init; }

    /// <summary>What it says when it has nothing to draw; null leaves it out then.</summary>
    public string? Empty { get; init; }

    public IReadOnlyList<Choice> Choices { get; init; } = [];

    /// <summary>A table of the connection in the query.</summary>
    internal static Panel List(string id, string title, string? empty, string fields, params Column[] columns) =>
        new(id, title, fields, data => Table.Of(data.Nodes, columns)) { Empty = empty };

    internal Panel Sized(Width width, int? pageSize = null) =>
        this with
        {
            Width = width,
            PageSize = pageSize ?? PageSize,
        };
}

public sealed record Tab(string Label, string Href, bool IsPicked);

public sealed record Choice(string Label, string Value, IReadOnlyList<Tab> Tabs);

/// <summary>A panel with its answer.</summary>
/// <param name="Query">The query as it is shown.</param>
public sealed record LoadedPanel(Panel Panel, string Query, string CsvLink)
{
    /// <summary>Null if it is empty or has failed.</summary>
    public View? View { get; init; }

    public string? Failure { get; init; }

    public int Status { get; init; } = 200;

    public string? Total { get; init; }

    public string? FirstLink { get; init; }

    public string? NextLink { get; init; }

    internal static async Task<LoadedPanel> LoadAsync(Visit visit, Panel panel)
    {
        var cursor = visit.CursorOf(panel);
        var query = visit.QueryOf(panel, panel.PageSize, cursor);
        var loaded = new LoadedPanel(panel, query.Readable, visit.With(Csv.Parameter, panel.Id))
        {
            FirstLink = cursor is null ? null : visit.PageLink(panel, null),
        };
        try
        {
            var data = await visit.AskOnceAsync(query);
            var view = panel.Draw(data);
            return loaded with
            {
                View = view is Feed { Cursor: not null } || view.ToTable().Rows.Count > 0 ? view : null,
                Total = data.Connection["totalCount"] is { IsNull: false } total ? total.Whole.ToString("N0") : null,
                NextLink = data.NextCursor is { } next ? visit.PageLink(panel, next) : null,
            };
        }
        catch (QueryException failure)
        {
            return loaded with { Failure = failure.Message, Status = failure.Status };
        }
    }
}
