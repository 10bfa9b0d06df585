using Microsoft.AspNetCore.Http;

namespace Indexer.Api.Hosting;

/// <summary>Refuses a request before HotChocolate sees it, in the form of a GraphQL error.</summary>
internal static class HttpRefusal
{
    public static object BodyOf(string code, string message) =>
        new { errors = new[] { new { message, extensions = new { code } } } };

    public static Task SendAsync(HttpContext context, int status, string code, string message)
    {
        context.Response.StatusCode = status;
        return context.Response.WriteAsJsonAsync(BodyOf(code, message), context.RequestAborted);
    }

    public static Task TooManyAsync(HttpContext context, string message)
    {
        context.Response.Headers.RetryAfter = "1";
        return SendAsync(context, StatusCodes.Status429TooManyRequests, Refusal.LimitCode, message);
    }
}
