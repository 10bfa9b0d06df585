using System.Globalization;
using System.Text.RegularExpressions;

namespace Indexer.Sync.Rpc;

/// <summary>
/// Reads an error by its code and text together. One code can mean several things, and loose words mislead: a past-head
/// error says "block range", and a range error may say "upgrade". So the specific phrases are tried first. Words only
/// save time: an error that is not listed here is found out by <see cref="Diagnosis"/>.
/// </summary>
internal static partial class FaultClassifier
{
    private static readonly (FaultKind Kind, string[] Phrases)[] Phrases =
    [
        (
            FaultKind.Revert,
            [
                "execution reverted",
                "vm execution error",
                "vm exception",
                "invalid opcode",
                "invalid jump",
                "out of gas",
                "outofgas",
                "evm error",
                "stack underflow",
                "stack limit reached",
                "return data out of bounds",
            ]
        ),
        (
            FaultKind.NoFinality,
            ["finalized header not found", "finalized block not found", "safe block not found", "safe header not found"]
        ),
        (
            FaultKind.NoState,
            [
                "missing trie node",
                "historical state",
                "state is not available",
                "state not available",
                "state already discarded",
                "state at block",
                "state histories",
                "no state available",
            ]
        ),
        (
            FaultKind.Pruned,
            [
                "pruned",
                "pruning",
                "archive request",
                "failed to get logs for block",
                "earliest available",
                "lowest height is",
            ]
        ),
        (
            FaultKind.UnknownBlock,
            [
                "beyond current head",
                "invalid block range params",
                "unknown block",
                "block not found",
                "header not found",
                "header for hash not found",
                "not currently canonical",
                "after last accepted block",
                "blockoutofrange",
                "is after latest",
            ]
        ),
        (
            FaultKind.Quota,
            [
                "daily request",
                "monthly capacity",
                "reached the free tier",
                "payment required",
                "quota",
                "invalid api key",
                "unauthorized",
            ]
        ),
        (FaultKind.Rate, ["rate limit", "request rate", "too many requests", "per second", "/second", "rate exceeded"]),
        (
            FaultKind.Batch,
            [
                "batch too large",
                "batch limit",
                "batch request was too large",
                "batch of more than",
                "batch size",
                "batch requests are not",
            ]
        ),
        (FaultKind.Addresses, ["addresses or topics", "filters. the current limit", "too many addresses"]),
        (FaultKind.NeedsAddress, ["specify an address"]),
        (
            FaultKind.TooLarge,
            [
                "max results",
                "too many logs",
                "returned more than",
                "response size",
                "response is too big",
                "response too large",
                "timed out",
                "request timeout",
                "query timeout",
            ]
        ),
        (
            FaultKind.Range,
            [
                "block range",
                "blocks range",
                "ranges over",
                "max range",
                "range is too",
                "range too",
                "range limit",
                "requested blocks",
                "is limited to",
                "exceeds limit of",
            ]
        ),
        (
            FaultKind.Unsupported,
            ["does not exist/is not available", "method not found", "not supported", "cannot unmarshal"]
        ),
    ];

    /// <param name="text">The error's message and data, already made safe to print.</param>
    public static RpcFault Classify(int status, long? code, string text)
    {
        var lower = text.ToLowerInvariant();
        var kind = Phrases
            .Where(rule => rule.Phrases.Any(lower.Contains))
            .Select(rule => (FaultKind?)rule.Kind)
            .FirstOrDefault()
            ?? (status, code) switch
            {
                (_, 3) => FaultKind.Revert,
                (_, 4444) => FaultKind.Pruned,
                (_, -32601) => FaultKind.Unsupported,
                (429, _) or (_, 429) => FaultKind.Rate,
                (401 or 402 or 403, _) => FaultKind.Quota,
                (>= 300, null) => FaultKind.Transport,
                _ => FaultKind.Unknown,
            };
        // Revert reasons and gateways can say anything, so these two outrank the words.
        kind =
            code == 3 ? FaultKind.Revert
            : status == 402 ? FaultKind.Quota
            : status >= 500 && code is null ? FaultKind.Transport
            : kind;

        return new RpcFault(kind, text)
        {
            IsForbidden = status == 403,
            Limit = kind is FaultKind.Range or FaultKind.TooLarge or FaultKind.Addresses or FaultKind.Batch
                ? LimitIn(lower)
                : null,
            Hint = HintedRange().Match(lower) is { Success: true } hint
                ? (Number(hint.Groups["from"].Value), Number(hint.Groups["to"].Value))
                : null,
            RetryAfter =
                kind == FaultKind.Rate && RetryIn().Match(lower) is { Success: true } wait
                    ? TimeSpan.FromSeconds(
                        60 * Number(wait.Groups["minutes"].Value) + Number(wait.Groups["seconds"].Value)
                    )
                    : null,
        };
    }

    private static long? LimitIn(string text) =>
        StatedLimit().Match(text) is { Success: true } match
        && Number(match.Groups["number"].Value) is > 0 and var limit
            ? limit * (match.Groups["thousands"].Success ? 1000 : 1)
            : null;

    private static long Number(string text) =>
        text.StartsWith("0x", StringComparison.Ordinal)
            ? long.Parse(text.AsSpan(2), NumberStyles.HexNumber, CultureInfo.InvariantCulture)
        : long.TryParse(text, NumberStyles.AllowThousands, CultureInfo.InvariantCulture, out var number) ? number
        : 0;

    [GeneratedRegex(
        @"(?:(?<!size exceeded.*)up to a|cap of|(?<!max )limit of|limit is|batch limit|"
            + @"limited to(?: a)?|more than|ranges over|max is|max results|maximum of|blocks is|filter:|"
            + @"(?:max|maximum|block) range:?) (?<number>\d[\d,]{0,12})(?<thousands>k)?"
    )]
    private static partial Regex StatedLimit();

    [GeneratedRegex(
        @"\[(?<from>0x[0-9a-f]{1,15}), ?(?<to>0x[0-9a-f]{1,15})\]|the range (?<from>\d{1,15})-(?<to>\d{1,15})"
    )]
    private static partial Regex HintedRange();

    [GeneratedRegex(@"retry in (?:(?<minutes>\d{1,4})m)?(?<seconds>\d{1,5})s")]
    private static partial Regex RetryIn();
}
