using static Indexer.Rara.RaraContracts;

namespace Indexer.Rara.Projections;

/// <summary>
/// Each end of the bridge records its own side. <see cref="BridgeRegistration"/> joins them when asked.
/// </summary>
internal static class BridgeProjection
{
    private static readonly Getter<Address> FxChildTunnel = new("fxChildTunnel()", Stability.Immutable);
    private static readonly Getter<Address> FxChildOfRoot = new("fxChild()", Stability.Immutable);
    private static readonly Hash Register = Hash.Keccak("REGISTER");
    private static readonly Hash Deregister = Hash.Keccak("DE_REGISTER");

    public static void Define(ProtocolBuilder builder)
    {
        builder.On<StateSynced>(StateSender, Send);
        builder.On<NewFxMessage>(FxChild, Arrive);
        builder.On<StateCommitted>(StateReceiver, Commit);
    }

    // All of Polygon's bridge traffic shares this event, and anyone can send a look-alike.
    private static void Send(StateSynced synced, IProjection rows)
    {
        if (!Abi.TryDecode<Envelope>(synced.Data, out var envelope) || !IsOurs(synced, envelope, rows))
            return;
        if (ReadRequest(envelope.Message) is not var (subject, terms))
            return;

        var nft = new NftReference(subject.ChainId, subject.Nft, subject.NftId);
        rows.Add(
            new BridgeMessage
            {
                StateId = synced.Id,
                Kind = terms is null ? RegistrationKind.Deregister : RegistrationKind.Register,
                Owner = subject.Owner,
                Nft = nft,
                SourceId = nft.SourceId,
                Creators = terms?.Creators,
                CreatorBasisPoints = terms?.BasisPoints,
                OptionBits = terms?.OptionBits,
                IpfsMetadataHash = terms?.IpfsMetadataHash.ToString(),
                Sender = envelope.Sender,
                Receiver = envelope.Receiver,
                FxChild = synced.ContractAddress,
                MessageHash = Hash.Keccak(envelope.Message),
            }
        );
        rows.Announce(RaraActivity.BridgeMessageSent, subject.Owner, nft.ToString());
    }

    private static bool IsOurs(StateSynced synced, Envelope envelope, IProjection rows)
    {
        if (envelope.Sender != rows.Deployment[RootRegistrar])
            return false;
        var known = rows.Find(new BridgeRoute(envelope.Sender));
        var route = known is not null && known.Receiver == envelope.Receiver ? known : ReadRoute(envelope.Sender, rows);
        return envelope.Receiver == route.Receiver && synced.ContractAddress == route.FxChild;
    }

    /// <summary>Null for anything but a registration, which has terms, or a deregistration.</summary>
    private static (Subject Subject, Terms? Terms)? ReadRequest(byte[] bytes)
    {
        if (!Abi.TryDecode<Message>(bytes, out var message))
            return null;
        if (message.Kind == Register && Abi.TryDecode<Terms>(message.Body, out var terms))
            return (terms.Subject, terms);
        if (message.Kind == Deregister && Abi.TryDecode<Subject>(message.Body, out var subject))
            return (subject, null);
        return null;
    }

    private static BridgeRoute ReadRoute(Address registrar, IProjection rows)
    {
        var route = rows.Edit(new BridgeRoute(registrar));
        route.Receiver = rows.Call(registrar, FxChildTunnel);
        route.FxChild = rows.Call(rows.Deployment[FxRoot], FxChildOfRoot);
        return route;
    }

    private static void Arrive(NewFxMessage message, IProjection rows)
    {
        if (message.Receiver == rows.Deployment[ChildRegistrar])
            rows.Add(
                new BridgeArrival
                {
                    Sender = message.RootMessageSender,
                    Receiver = message.Receiver,
                    MessageHash = Hash.Keccak(message.Data),
                }
            );
    }

    // A failure leaves no other log, so whose it is cannot be told here.
    private static void Commit(StateCommitted committed, IProjection rows)
    {
        if (rows.Deployment.Find(FxChild) is not { } fxChild)
            return;
        var arrival = rows.Since<StateCommitted>()
            .Select(earlier => earlier.Event)
            .OfType<NewFxMessage>()
            .FirstOrDefault();
        if (!committed.Success || arrival?.Receiver == rows.Deployment[ChildRegistrar])
            rows.Add(
                new BridgeOutcome
                {
                    StateId = committed.StateId,
                    FxChild = fxChild,
                    Success = committed.Success,
                }
            );
    }

    private sealed record Envelope(Address Sender, Address Receiver, byte[] Message);

    private sealed record Message(Hash Kind, byte[] Body);

    private sealed record Subject(Address Owner, BigInteger ChainId, Address Nft, BigInteger NftId);

    private sealed record Terms(
        Subject Subject,
        Address[] Creators,
        BigInteger[] BasisPoints,
        BigInteger OptionBits,
        ChainText IpfsMetadataHash
    );
}
