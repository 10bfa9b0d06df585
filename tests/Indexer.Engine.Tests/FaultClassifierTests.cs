using System.Text;

namespace Indexer.Engine.Tests;

/// <summary>Replies of real clients and providers, each through the parser as its HTTP body.</summary>
public sealed class FaultClassifierTests
{
    [Theory]
    [InlineData(200, -32602, "exceed maximum block range 5000", "Range", 5000)]
    [InlineData(200, -32602, "query block range exceeds server limit, narrow your filter: 1000", "Range", 1000)]
    [InlineData(200, -32602, "query exceeds max block range 100000", "Range", 100000)]
    [InlineData(
        400,
        -32600,
        "You can make eth_getLogs requests with up to a 500 block range. Based on your parameters, "
            + "this block range should work: [0x10, 0x203]",
        "Range",
        500
    )]
    [InlineData(
        400,
        -32600,
        "Under the Free tier plan, you can make eth_getLogs requests with up to a 10 block range. "
            + "Based on your parameters, this block range should work: [0x10, 0x19]. "
            + "Upgrade to PAYG for expanded block range.",
        "Range",
        10
    )]
    [InlineData(200, -32602, "range 1000000 exceeds limit of 10000", "Range", 10000)]
    [InlineData(413, -32614, "eth_getLogs is limited to a 10,000 range", "Range", 10000)]
    [InlineData(413, -32615, "eth_getLogs is limited to a 5 range, upgrade from discover plan...", "Range", 5)]
    [InlineData(200, -32600, "block range is too wide", "Range")]
    [InlineData(200, -32062, "Block range is too large", "Range")]
    [InlineData(400, 35, "ranges over 10000 blocks are not supported on freetier", "Range", 10000)]
    [InlineData(400, 35, "ranges over 10000 blocks are not supported on free plan", "Range", 10000)]
    [InlineData(200, -32000, "exceed maximum block range: 50000", "Range", 50000)]
    [InlineData(200, -32602, "Block range limit exceeded.", "Range")]
    [InlineData(200, -32602, "eth_getLogs is limited to 1024 block range", "Range", 1024)]
    [InlineData(200, -32005, "Maximum allowed number of requested blocks is 1000", "Range", 1000)]
    [InlineData(200, -32000, "eth_getLogs is limited to a 1000 blocks range", "Range", 1000)]
    [InlineData(200, -32000, "Max range: 800", "Range", 800)]
    [InlineData(200, -32000, "eth_getLogs range is too large, max is 1k blocks", "Range", 1000)]
    [InlineData(200, -32602, "query exceeds max results 20000, retry with the range 16-99", "TooLarge", 20000)]
    [InlineData(200, -32602, "query returns too many logs, narrow your filter: 20000", "TooLarge", 20000)]
    [InlineData(
        200,
        -32005,
        "query returned more than 10000 results. Try with this block range [0x10, 0x63].",
        "TooLarge",
        10000
    )]
    [InlineData(
        200,
        -32602,
        "Log response size exceeded. You can make eth_getLogs requests with up to a 2K block range and no limit on "
            + "the response size, or you can request any block range with a cap of 10K logs in the response. "
            + "Based on your parameters and the response size limit, this block range should work: [0x10, 0x63]",
        "TooLarge",
        10000
    )]
    [InlineData(200, -32008, "Response is too big: Exceeded max limit of 167772160", "TooLarge")]
    [InlineData(200, -32003, "response too large", "TooLarge")]
    [InlineData(200, -32002, "request timed out", "TooLarge")]
    [InlineData(408, 30, "Request timeout on the free tier, please upgrade your tier to the paid one", "TooLarge")]
    [InlineData(200, -32000, "exceed max addresses or topics per search position", "Addresses")]
    [InlineData(
        200,
        -32602,
        "query exceeds the maximum of 500 addresses or topics per search position",
        "Addresses",
        500
    )]
    [InlineData(200, -32005, "This query contains 5006 filters. The current limit is 5000.", "Addresses", 5000)]
    [InlineData(
        200,
        -32701,
        "Please specify an address in your request or, to remove restrictions, order a dedicated full node here: ...",
        "NeedsAddress"
    )]
    [InlineData(200, -32600, "batch too large", "Batch")]
    [InlineData(
        200,
        -32600,
        "batch limit 100 exceeded (can increase by --rpc.batch.limit). Requested batch of size: 250",
        "Batch",
        100
    )]
    [InlineData(200, -32010, "The batch request was too large", "Batch")]
    [InlineData(
        500,
        31,
        "Batch of more than 3 requests are not allowed on free tier, to use this feature register paid account",
        "Batch",
        3
    )]
    [InlineData(429, 429, "Your app has exceeded its compute units per second capacity. ...", "Rate")]
    [InlineData(200, 429, "Your app has exceeded its compute units per second capacity. ...", "Rate")]
    [InlineData(429, -32005, "project ID request rate exceeded", "Rate")]
    [InlineData(429, -32005, "daily request count exceeded", "Quota")]
    [InlineData(429, -32005, "daily request count exceeded, request rate limited", "Quota")]
    [InlineData(
        200,
        -32007,
        "15/second request limit reached - reduce calls per second or upgrade your account at ...",
        "Rate"
    )]
    [InlineData(429, -32090, "Too many requests, reason: call rate limit exhausted, retry in 10s", "Rate")]
    [InlineData(402, -32000, "Payment Required", "Quota")]
    [InlineData(429, 429, "Monthly capacity limit exceeded.", "Quota")]
    [InlineData(200, -32000, "You have reached the free tier limit", "Quota")]
    [InlineData(200, 4444, "pruned history unavailable", "Pruned")]
    [InlineData(200, -32000, "pruned history unavailable: requested 1, earliest available 15537394", "Pruned")]
    [InlineData(200, -32000, "old data not available due to pruning", "Pruned")]
    [InlineData(200, -32000, "history has been pruned for this block", "Pruned")]
    [InlineData(200, -32701, "History has been pruned for this block", "Pruned")]
    [InlineData(403, -32602, "Archive requests require a personal token", "Pruned")]
    [InlineData(200, -32000, "failed to get logs for block #123 (0xabc)", "Pruned")]
    [InlineData(200, -32000, "missing trie node 1a2b (path ) state is not available", "NoState")]
    [InlineData(200, -32000, "historical state 1a2b is not available", "NoState")]
    [InlineData(200, -32602, "block range extends beyond current head block", "UnknownBlock")]
    [InlineData(200, -32602, "block range extends beyond current head block: requested 100, head 90", "UnknownBlock")]
    [InlineData(200, -32000, "invalid block range params", "UnknownBlock")]
    [InlineData(200, -32000, "unknown block", "UnknownBlock")]
    [InlineData(200, -32000, "block not found: 0xabc", "UnknownBlock")]
    [InlineData(200, -32000, "finalized header not found", "NoFinality")]
    [InlineData(200, -32000, "finalized block not found", "NoFinality")]
    [InlineData(200, -32000, "safe block not found", "NoFinality")]
    [InlineData(200, 3, "execution reverted: rate limit", "Revert")]
    [InlineData(200, -32000, "execution reverted", "Revert")]
    [InlineData(200, -32000, "something new", "Unknown")]
    public void An_error_is_classified_in_every_wrapping(
        int status,
        int code,
        string message,
        string kind,
        int limit = 0
    )
    {
        var error = new JsonObject { ["code"] = code, ["message"] = message }.ToJsonString();
        foreach (
            var body in (string[])
                [
                    $$"""{"id":1,"error":{{error}}}""",
                    $$"""[{"error":{{error}},"id":"1"}]""",
                    $$"""{"id":null,"error":{{error}}}""",
                    error,
                ]
        )
            Assert.Equal(
                (kind, limit),
                Parse(status, body) is var fault ? (fault.Kind.ToString(), fault.Limit ?? 0) : default
            );
    }

    [Theory]
    [InlineData(429, "Too many requests, reason: call rate limit exhausted, retry in 10m0s", "Rate", 600)]
    [InlineData(429, "", "Rate")]
    [InlineData(402, "Payment Required", "Quota")]
    [InlineData(504, "<html>request timed out</html>", "Transport")]
    [InlineData(200, "<html>Welcome</html>", "Transport")]
    public void A_body_that_is_not_json_is_read_too(int status, string body, string kind, int retryAfter = 0) =>
        Assert.Equal(
            (kind, retryAfter),
            Parse(status, body) is var fault ? (fault.Kind.ToString(), fault.RetryAfter?.TotalSeconds ?? 0) : default
        );

    [Theory]
    [InlineData("query exceeds max results 20000, retry with the range 16-99")]
    [InlineData("query returned more than 10000 results. Try with this block range [0x10, 0x63].")]
    public void A_hinted_range_is_read_in_decimal_and_in_hex(string message) =>
        Assert.Equal((16, 99), FaultClassifier.Classify(200, -32005, message).Hint);

    private static RpcFault Parse(int status, string body)
    {
        var call = new ChainIdCall();
        new ReplyParser(text => text).Parse(Encoding.UTF8.GetBytes(body), status, [call]);
        return call.Fault!;
    }
}
