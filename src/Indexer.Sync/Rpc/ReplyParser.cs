using System.Text;
using System.Text.Json;

namespace Indexer.Sync.Rpc;

/// <summary>
/// Gives each call of a request its result or its fault. A call's id is its position, from 1. The body is read at every
/// HTTP status: it may be an envelope, a list of them, a bare error object or plain text.
/// </summary>
/// <param name="makeSafe">Removes secrets and control characters from an endpoint's text.</param>
internal sealed class ReplyParser(Func<string, string> makeSafe)
{
    public const int DeepestNesting = 32;

    private static readonly RpcFault Unanswered = new(FaultKind.Transport, "the reply has no answer to this call");

    public void Parse(ReadOnlySpan<byte> body, int status, IReadOnlyList<RpcCall> calls)
    {
        foreach (var call in calls)
            call.Fault = Unanswered;
        RpcFault? whole = null;
        try
        {
            var text = body.StartsWith(Encoding.UTF8.Preamble) ? body[3..] : body;
            var json = new Utf8JsonReader(text, new JsonReaderOptions { MaxDepth = DeepestNesting });
            json.Read();
            if (json.TokenType != JsonTokenType.StartArray)
                whole = ReadEnvelope(ref json, ref text, status, calls);
            else
            {
                while (json.NextItem())
                    whole = ReadEnvelope(ref json, ref text, status, calls) ?? whole;
            }
            // Throws if anything follows the value.
            json.Read();
        }
        catch (Exception error) when (IsMalformed(error))
        {
            // Nothing of a broken reply is trusted, not even the answers that came before the break.
            var fault =
                status >= 300
                    ? FaultClassifier.Classify(
                        status,
                        null,
                        makeSafe($"HTTP {status} {Encoding.UTF8.GetString(body[..Math.Min(body.Length, 4000)])}")
                    )
                    : new RpcFault(
                        error is JsonException ? FaultKind.Transport : FaultKind.Invalid,
                        error is InvalidReplyException
                            ? error.Message
                            : "the reply is cut short, nested too deeply, or not JSON-RPC"
                    );
            foreach (var call in calls)
                call.Fault = fault;
            return;
        }

        whole ??= status >= 300 ? FaultClassifier.Classify(status, null, $"HTTP {status}") : Unanswered;
        foreach (var call in calls.Where(call => ReferenceEquals(call.Fault, Unanswered)))
            call.Fault = whole;
    }

    private static bool IsMalformed(Exception error) =>
        error
            is JsonException
                or InvalidReplyException
                or InvalidOperationException
                or FormatException
                or KeyNotFoundException
                or ArgumentOutOfRangeException;

    /// <param name="text">What the reader reads.</param>
    /// <returns>A fault that concerns the whole request.</returns>
    private RpcFault? ReadEnvelope(
        ref Utf8JsonReader json,
        scoped ref ReadOnlySpan<byte> text,
        int status,
        IReadOnlyList<RpcCall> calls
    )
    {
        json.Expect(JsonTokenType.StartObject);
        var start = json;
        var result = default(Utf8JsonReader);
        var hasResult = false;
        var resultIsRead = false;
        var isBareError = false;
        RpcCall? call = null;
        RpcFault? fault = null;
        while (json.NextProperty(out var name))
        {
            if (name.SequenceEqual("id"u8) && !resultIsRead)
                call = Identify(ref json, calls);
            else if (name.SequenceEqual("error"u8) && json.TokenType != JsonTokenType.Null)
                fault = ReadError(ref json, status);
            else if (
                name.SequenceEqual("result"u8)
                && call is not null
                && fault is null
                && json.TokenType != JsonTokenType.Null
            )
            {
                ReadResult(ref json, ref text, call);
                hasResult = resultIsRead = true;
            }
            else if (name.SequenceEqual("result"u8))
            {
                // The id has yet to come.
                result = json;
                hasResult = true;
            }
            else
                isBareError |= name.SequenceEqual("message"u8);
            json.Skip();
        }

        if (fault is null && isBareError && !hasResult)
            fault = ReadError(ref start, status);
        if (call is null || fault?.Kind == FaultKind.Batch)
            return fault;
        if (fault is not null || !hasResult)
            call.Fault = fault ?? Unanswered;
        else if (result.TokenType == JsonTokenType.Null)
            call.Fault = call.NullResult();
        else
        {
            if (!resultIsRead)
                call.ReadResult(ref result);
            call.Fault = null;
        }
        return null;
    }

    private static void ReadResult(ref Utf8JsonReader json, scoped ref ReadOnlySpan<byte> text, RpcCall call)
    {
        var start = (int)json.TokenStartIndex;
        if (json.TokenType != JsonTokenType.StartArray || call.TryReadList(text[start..]) is not (> 0 and var length))
        {
            call.ReadResult(ref json);
            return;
        }
        // The reader goes on from the closing bracket, as if the list had been empty.
        text = text[(start + length - 1)..];
        json = new Utf8JsonReader(text, isFinalBlock: true, json.CurrentState);
        json.Read();
    }

    private static RpcCall? Identify(ref Utf8JsonReader json, IReadOnlyList<RpcCall> calls)
    {
        var isNumber = json.TokenType is JsonTokenType.Number or JsonTokenType.String;
        return isNumber && int.TryParse(json.ValueSpan, out var id) && id >= 1 && id <= calls.Count
            ? calls[id - 1]
            : null;
    }

    private RpcFault ReadError(ref Utf8JsonReader json, int status)
    {
        if (json.TokenType != JsonTokenType.StartObject)
            return FaultClassifier.Classify(status, null, makeSafe(Text(ref json)));
        (long? code, string message, string data) = (null, "", "");
        while (json.NextProperty(out var name))
        {
            if (
                name.SequenceEqual("code"u8)
                && json.TokenType == JsonTokenType.Number
                && json.TryGetInt64(out var number)
            )
                code = number;
            else if (name.SequenceEqual("message"u8))
                message = Text(ref json);
            else if (name.SequenceEqual("data"u8))
                data = Text(ref json);
            json.Skip();
        }
        return FaultClassifier.Classify(
            status,
            code,
            makeSafe(
                data.Length == 0 || data.StartsWith("0x", StringComparison.Ordinal) ? message : $"{message}: {data}"
            )
        );
    }

    private static string Text(ref Utf8JsonReader json) =>
        json.TokenType != JsonTokenType.String ? ""
        : json.ValueSpan.Length <= 4000 ? json.GetString()!
        : Encoding.UTF8.GetString(json.ValueSpan[..4000]);
}
