namespace Indexer.Core;

/// <summary>Compares the names that people type with the right ones.</summary>
public static class Spelling
{
    private const int MostListed = 30;
    private const int LongestCompared = 100;

    /// <summary>Names are equal whatever their letter case, so <c>start_block</c> is <c>startBlock</c>.</summary>
    public static bool Same(string left, string right) => Essence(left) == Essence(right);

    /// <summary>What is left of a name without its letter case and separators.</summary>
    public static string Essence(string name) =>
        string.Concat(name.Where(letter => letter is not ('_' or '-') && !char.IsWhiteSpace(letter)))
            .ToLowerInvariant();

    /// <summary>The complaint about a name that is none of the choices, with the nearest one.</summary>
    /// <param name="what">What the name should be, such as "a protocol".</param>
    public static string Unknown(string name, string what, IEnumerable<string> choices)
    {
        var known = choices.Distinct().ToList();
        if (known.Count == 0)
            return $"'{name}' is not {what}. There is none.";
        var more = known.Count > MostListed ? $", and {known.Count - MostListed} more" : "";
        var nearest = known.MinBy(choice => Distance(Essence(name), Essence(choice)));
        return $"'{name}' is not {what}. Use one of: {string.Join(", ", known.Take(MostListed))}{more}. "
            + $"The nearest is '{nearest}'.";
    }

    // The fewest letters to insert, delete or replace.
    private static int Distance(string typed, string right)
    {
        var above = Enumerable.Range(0, Math.Min(right.Length, LongestCompared) + 1).ToArray();
        foreach (var letter in typed.Take(LongestCompared))
        {
            var row = new int[above.Length];
            row[0] = above[0] + 1;
            for (var i = 1; i < row.Length; i++)
            {
                var replacing = above[i - 1] + (letter == right[i - 1] ? 0 : 1);
                row[i] = Math.Min(replacing, Math.Min(above[i], row[i - 1]) + 1);
            }
            above = row;
        }
        return above[^1];
    }
}
