namespace Indexer.Explorer.Pages;

/// <summary>One part of the site: its own pages, and what it adds to those that all parts share.</summary>
internal abstract class Section
{
    /// <summary>Its pages, by their routes.</summary>
    public abstract IEnumerable<(string Route, Func<Visit, Task<Page>> Build)> Routes { get; }

    public virtual IEnumerable<Board> Boards => [];

    /// <summary>Its panels on an account's page, whose address is <c>$address</c>.</summary>
    public virtual IEnumerable<Panel> AccountPanels => [];

    /// <summary>Its panels on the page of a search for <c>$text</c>.</summary>
    public virtual IEnumerable<Panel> SearchPanels => [];

    protected static (string, Func<Visit, Task<Page>>) Route(string route, Func<Visit, Page> build) =>
        (route, visit => Task.FromResult(build(visit)));
}
