using System.Net;
using System.Net.Sockets;

namespace Indexer.Api.Clients;

/// <summary>Whom a request counts against: its API key, or else its address.</summary>
internal sealed record Client(ApiKey? Key, IPAddress? Address)
{
    private const int NetworkBytes = 8;

    /// <summary>This process itself.</summary>
    public static Client Local { get; } = new(Key: null, Address: null);

    /// <summary>How a message names it.</summary>
    public string Title => Key is null ? "This address" : "This key";

    public static Client Of(ApiKey key) => new(key, Address: null);

    public static Client Of(IPAddress? address) =>
        address switch
        {
            { IsIPv4MappedToIPv6: true } => new(Key: null, address.MapToIPv4()),
            { AddressFamily: AddressFamily.InterNetworkV6 } => new(Key: null, NetworkOf(address)),
            _ => new(Key: null, address ?? IPAddress.None),
        };

    // One subscriber of an IPv6 network has a whole /64 to call from.
    private static IPAddress NetworkOf(IPAddress address)
    {
        var bytes = address.GetAddressBytes();
        bytes.AsSpan(NetworkBytes).Clear();
        return new(bytes);
    }
}
