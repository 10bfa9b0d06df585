using Microsoft.AspNetCore.Http;

namespace Indexer.Api.Hosting;

/// <summary>Runs a request with its answer going to memory, and not to its client.</summary>
internal static class BufferedAnswer
{
    public static async Task<ReadOnlyMemory<byte>> OfAsync(HttpContext context, RequestDelegate compute)
    {
        var client = context.Response.Body;
        using var buffer = new MemoryStream();
        context.Response.Body = buffer;
        try
        {
            await compute(context);
            await context.Response.BodyWriter.FlushAsync();
            return buffer.GetBuffer().AsMemory(0, (int)buffer.Length);
        }
        finally
        {
            context.Response.Body = client;
        }
    }

    public static async Task SendAsync(HttpContext context, ReadOnlyMemory<byte> body)
    {
        context.Response.ContentLength = body.Length;
        await context.Response.Body.WriteAsync(body);
    }
}
