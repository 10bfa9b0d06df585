using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;

namespace Indexer.Explorer.Hosting;

/// <summary>A file that is embedded in the assembly.</summary>
internal sealed class Asset
{
    private readonly byte[] content;
    private readonly string contentType;

    private Asset(string name, string contentType)
    {
        using var stream = typeof(Asset).Assembly.GetManifestResourceStream(name)!;
        content = new byte[stream.Length];
        stream.ReadExactly(content);
        this.contentType = contentType;
        Route = $"/assets/{name}";
        Href = $"{Route}?v={Convert.ToHexStringLower(SHA256.HashData(content), 0, 6)}";
    }

    public static Asset Style { get; } = new("explorer.css", "text/css; charset=utf-8");

    public static Asset Script { get; } = new("explorer.js", "text/javascript; charset=utf-8");

    public static Asset Icon { get; } = new("icon.svg", "image/svg+xml");

    public string Route { get; }

    /// <summary>It changes with the content, so browsers may keep the file for good.</summary>
    public string Href { get; }

    public Task SendAsync(HttpContext http)
    {
        http.Response.ContentType = contentType;
        http.Response.Headers.CacheControl = "public, max-age=31536000, immutable";
        http.Response.Headers.XContentTypeOptions = "nosniff";
        return http.Response.Body.WriteAsync(content, http.RequestAborted).AsTask();
    }
}
