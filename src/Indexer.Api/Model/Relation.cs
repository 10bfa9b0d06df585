using System.Text.RegularExpressions;

namespace Indexer.Api;

internal enum Arity
{
    One,

    /// <summary>A plain list, for rows that are few by their nature.</summary>
    Few,

    /// <summary>A connection.</summary>
    Many,
}

/// <summary>A SQL condition between the parent row <c>p</c> and the target row <c>t</c>.</summary>
internal sealed partial record Link(string Sql)
{
    /// <summary>The columns that are equal, where that is the whole condition.</summary>
    public IReadOnlyList<(string Parent, string Target)> Pairs { get; private init; } = [];

    public IEnumerable<string> ParentColumns =>
        Reference()
            .Matches(Sql)
            .Where(match => match.Groups[1].Value == "p")
            .Select(match => match.Groups[2].Value)
            .Distinct();

    /// <summary>Equal columns, within one chain and one deployment wherever both sides belong to one.</summary>
    public static Link On(Entity parent, Entity target, string columns)
    {
        string[] scope = target.Table is null ? [] : ["chain_id", "deployment"];
        var pairs = Names
            .Split(columns)
            .Concat(scope.Where(column => parent.Has(column) && target.Has(column)))
            .Select(pair => pair.Split('='));
        return Of([.. pairs.Select(pair => (parent[pair[0]].Column, target[pair[^1]].Column))]);
    }

    public Link Reversed() => Of([.. Pairs.Select(pair => (pair.Target, pair.Parent))]);

    public string Render(Func<string, string> parent, Func<string, string> target) =>
        Reference().Replace(Sql, match => (match.Groups[1].Value == "p" ? parent : target)(match.Groups[2].Value));

    private static Link Of(IReadOnlyList<(string Parent, string Target)> pairs) =>
        new(string.Join(" and ", pairs.Select(pair => $"t.{pair.Target} = p.{pair.Parent}"))) { Pairs = pairs };

    [GeneratedRegex(@"\b([pt])\.(\w+)")]
    private static partial Regex Reference();
}

internal sealed record Relation(Entity Owner, Entity Target, string Name, Arity Arity, Link Link, string Description)
{
    /// <summary>The owner's columns that find the target.</summary>
    public IReadOnlyList<Leaf> Keys { get; } = [.. Link.ParentColumns.Select(column => Owner[column])];

    public string Condition(Statement sql, Scope owner, Scope target) =>
        sql.Expand(Link.Render(column => owner(Owner[column]), column => target(Target[column])));

    /// <summary>The target as far as the owner's own columns tell; null if one of them is null.</summary>
    public Node? Named(Node owner) =>
        Keys.Any(key => owner[key.Column] is null)
            ? null
            : Node.Of(owner.AsOf, [.. Link.Pairs.Select(pair => (pair.Target, owner[pair.Parent]))]);
}
