namespace Indexer.Api;

/// <summary>Finds things by what someone has typed or pasted. Each protocol adds what it can find.</summary>
internal static class SearchSchema
{
    /// <summary>In the link of a <see cref="Finds"/>: the text, trimmed and in lower case; null if nothing is left.</summary>
    public const string Term = "nullif(lower(btrim(p.text)), '')";

    public static void Define(Graph graph)
    {
        var search = graph.Record<Search>(
            "What an address, a hashtag, a ticket's name or a transaction hash stands for, in any letter case."
        );
        graph.Entry(search, "search", withAsOf: false);
        search.With(
            Field.Of<Node>("account", "Account", "The account, if the text is an address.", node =>
                Scalar.Address.Normalize(node.Text("text")!.Trim()) is { } address
                    ? Node.Of(null, ("address", address))
                    : null
            )
        );
        graph.Finds(
            graph.Of<Activity>(),
            "activity",
            $"t.tx_hash = {Term} and length({Term}) = 66",
            "What happened in the transaction with this hash."
        );
    }

    public static void Finds(this Graph graph, Entity target, string name, string link, string description) =>
        graph.Of<Search>().Relates(target, name, Arity.Many, new Link(link), description);

    private sealed record Search([Doc("The text to look for.")] string Text);
}
