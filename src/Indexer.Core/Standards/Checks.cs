namespace Indexer.Core;

/// <summary>Queries for <see cref="ProtocolBuilder.Invariant"/>.</summary>
public static class Sums
{
    /// <summary>
    /// Sums an amount by key in each of two tables. It is a union and not a join, so that a row missing from either
    /// side shows.
    /// </summary>
    /// <param name="key">The columns that both tables have, separated by commas.</param>
    public static string Equal(string key, string ours, string ourAmount, string other, string otherAmount) =>
        $"""
            select chain_id, concat_ws(' ', {key}) as key, sum(ours) as ours, sum(expected) as expected
            from (select chain_id, deployment, {key}, {ourAmount} as ours, 0 as expected from {ours}
                  union all select chain_id, deployment, {key}, 0, {otherAmount} from {other}) sides
            group by chain_id, deployment, {key}
            """;
}

/// <summary>Shorthand for <see cref="ProtocolBuilder.Verify"/>.</summary>
public static class Verification
{
    /// <summary>Compares columns with getters that take no argument, read in one batch.</summary>
    public static void ExpectCalls<T>(
        this IVerification check,
        Address contract,
        params ReadOnlySpan<(string Column, T Ours, Getter<T> Getter)> columns
    )
    {
        foreach (var column in columns)
            check.Want(contract, column.Getter);
        foreach (var (column, ours, getter) in columns)
            check.Expect(column, ours, check.Call(contract, getter));
    }
}
