namespace Indexer.Storage.Writing;

/// <summary>
/// The tables that a writer fills: the real ones, or a rebuild's twins. Either may start without primary keys.
/// </summary>
/// <param name="addKeys">Null if they have their keys.</param>
public sealed class WriteTarget(Func<string, string> nameOf, Func<CancellationToken, Task>? addKeys)
{
    /// <summary>Gives the table to write in place of the one named.</summary>
    public Func<string, string> NameOf => nameOf;

    public bool HasKeys { get; private set; } = addKeys is null;

    /// <summary>Between transactions, and before any row is looked up by its key.</summary>
    public async Task EnsureKeysAsync(CancellationToken cancel)
    {
        if (!HasKeys)
            await addKeys!(cancel);
        HasKeys = true;
    }
}
