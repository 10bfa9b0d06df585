namespace Indexer.Protocols.Tests;

/// <summary>Runs the product's decoder on a log, with no chain around it.</summary>
internal static class Decoding
{
    private static readonly Transaction Nowhere = new(new(0, default, 0), 0, default);

    public static object Decode(this EventDecoder decoder, ReplayLog log) =>
        decoder.Decode(
            new Log(
                Nowhere,
                0,
                log.Address,
                log.Topics.Length,
                (byte[])[.. log.Topics.SelectMany(topic => topic.ToArray()), .. log.Data]
            )
        );

    /// <summary>Null if the log is another event.</summary>
    public static T? As<T>(ReplayLog log)
        where T : class => log.Topics[0] == Declared<T>.Decoder.Topic ? (T)Declared<T>.Decoder.Decode(log) : null;

    private static class Declared<T>
    {
        public static readonly EventDecoder Decoder = new(typeof(T), EventLayout.Of(typeof(T)));
    }
}
