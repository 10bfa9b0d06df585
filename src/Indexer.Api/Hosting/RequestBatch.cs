using System.Buffers;
using System.Runtime.InteropServices;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace Indexer.Api.Hosting;

/// <summary>
/// A JSON list of requests, answered by a list in the same order, as Apollo's batching expects; HotChocolate's own
/// batches answer with a stream. The limits on cost and size hold for the batch as a whole.
/// </summary>
internal sealed class RequestBatch(List<byte[]> requests)
{
    /// <summary>True while its operations are only priced, which all are before any runs.</summary>
    public bool IsPricing { get; private set; } = true;

    public double Cost { get; set; }

    public AnswerSize Size { get; } = new();

    /// <summary>Null if the body is no list of requests.</summary>
    public static RequestBatch? Parse(byte[] body)
    {
        if (body.AsSpan().TrimStart(" \t\r\n"u8) is not [(byte)'[', ..])
            return null;
        try
        {
            var items = JsonElement.Parse(body).EnumerateArray().ToList();
            var areRequests = items.Count > 0 && items.TrueForAll(item => item.ValueKind == JsonValueKind.Object);
            return areRequests ? new(items.ConvertAll(item => JsonMarshal.GetRawUtf8Value(item).ToArray())) : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public async Task ServeAsync(HttpContext context, RateLimit rate, RequestDelegate execute)
    {
        if (requests.Count > Limits.BatchSize)
        {
            await RefuseAsync(
                context,
                $"This batch passes the batch size limit of {Limits.BatchSize}. Send smaller ones."
            );
            return;
        }
        // The first was counted as the HTTP request.
        if (context.Features.Get<Client>() is { } client && !requests.Skip(1).All(_ => rate.Allows(client)))
        {
            await HttpRefusal.TooManyAsync(context, rate.Complaint(client));
            return;
        }

        context.Features.Set(this);
        context.Request.Headers.Accept = HttpFront.Json;
        await RunAsync(context, execute);
        if (Cost > Limits.Cost)
        {
            await RefuseAsync(
                context,
                $"Together, this batch passes the cost limit of {Limits.Cost}. Send smaller ones."
            );
            return;
        }
        IsPricing = false;
        await BufferedAnswer.SendAsync(context, await RunAsync(context, execute));
    }

    // HotChocolate runs only one operation with each scope of services.
    private static async Task<ReadOnlyMemory<byte>> InOwnScopeAsync(HttpContext context, RequestDelegate execute)
    {
        var services = context.RequestServices;
        await using var scope = services.CreateAsyncScope();
        context.RequestServices = scope.ServiceProvider;
        try
        {
            return await BufferedAnswer.OfAsync(context, execute);
        }
        finally
        {
            context.RequestServices = services;
        }
    }

    private async Task<ReadOnlyMemory<byte>> RunAsync(HttpContext context, RequestDelegate execute)
    {
        var answers = new ArrayBufferWriter<byte>();
        foreach (var request in requests)
        {
            answers.Write(answers.WrittenCount == 0 ? "["u8 : ","u8);
            context.Request.Body = new MemoryStream(request, writable: false);
            context.Request.ContentLength = request.Length;
            var answer = await InOwnScopeAsync(context, execute);
            context.RequestAborted.ThrowIfCancellationRequested();
            answers.Write(answer.IsEmpty ? "null"u8 : answer.Span);
            context.Response.StatusCode = StatusCodes.Status200OK;
            context.Response.ContentLength = null;
        }
        answers.Write("]"u8);
        return answers.WrittenMemory;
    }

    private Task RefuseAsync(HttpContext context, string message)
    {
        var refusals = requests.ConvertAll(_ => HttpRefusal.BodyOf(Refusal.LimitCode, message));
        return context.Response.WriteAsJsonAsync(refusals, context.RequestAborted);
    }
}
