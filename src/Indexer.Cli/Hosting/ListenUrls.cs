using System.Net;
using System.Net.Sockets;

namespace Indexer.Cli.Hosting;

/// <summary>Checks <c>--urls</c> before anything is started or stored.</summary>
internal static class ListenUrls
{
    public const string Default = "http://127.0.0.1:4000";

    public static string[] Check(string? urls) =>
        [.. (urls ?? Default).Split(';', StringSplitOptions.TrimEntries).Select(CheckOne)];

    public static IndexerException Unavailable(string url, Exception cause) =>
        new(
            $"Cannot listen on {url}: {cause.GetBaseException().Message.TrimEnd('.')}. "
                + "Stop what uses that port, or choose another address with --urls.",
            cause
        );

    private static string CheckOne(string text)
    {
        var everywhere =
            text.Contains("//*", StringComparison.Ordinal) || text.Contains("//+", StringComparison.Ordinal);
        // Kestrel takes any other host name to mean every interface, which nobody should get by accident.
        if (
            !Uri.TryCreate(
                everywhere ? text.Replace("*", "0.0.0.0").Replace("+", "0.0.0.0") : text,
                UriKind.Absolute,
                out var url
            )
            || url is not { Scheme: "http", PathAndQuery: "/" }
            || !IPAddress.TryParse(url.Host == "localhost" ? "127.0.0.1" : url.Host, out var address)
        )
            throw new ConfigurationException(
                $"--urls: '{text}' is not an address to listen on. Write http://, an IP address or localhost, "
                    + $"and a port, as in {Default}. For HTTPS, put a proxy in front."
            );
        try
        {
            using var probe = new Socket(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
            probe.Bind(new IPEndPoint(address, url.Port));
        }
        catch (SocketException failure)
        {
            throw Unavailable(text, failure);
        }
        return everywhere
            ? text
            : $"http://{(url.Port == 0 ? url.Host.Replace("localhost", "127.0.0.1") : url.Host)}:{url.Port}";
    }
}
