namespace Indexer.Declared.Events;

/// <summary>
/// Puts an event in the activity feed. Its first two addresses that are not zero are the account and the counterparty,
/// and its emitter is the subject.
/// </summary>
internal sealed class Announcement(string protocol, DeclaredContract contract, DeclaredEvent source)
{
    private readonly bool movesTokens = contract.Standard?.MovesAmount(source.Layout) == true;

    public DeclaredEvent Event => source;

    /// <summary>Its kind in the feed. Overloads share one.</summary>
    public string Word { get; } = PlainNames.Of($"{protocol}_{contract.Name}_{source.Layout.Name}");

    public void Add(EventValues decoded, IProjection rows)
    {
        var emitter = rows.Emitter.Address;
        var parties = decoded.Values.OfType<Address>().Where(party => !party.IsZero).ToList();
        rows.Add(
            new Activity
            {
                Protocol = protocol,
                Kind = Word,
                Account = parties.Count > 0 ? parties[0] : emitter,
                Counterparty = parties.Count > 1 ? parties[1] : null,
                Subject = emitter.ToString(),
                Amount = movesTokens ? (BigInteger)decoded.Values[^1] : null,
                Token = movesTokens ? emitter : null,
            }
        );
    }
}
