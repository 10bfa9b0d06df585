using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.ResponseCompression;
using Microsoft.Extensions.Options;

namespace Indexer.Api.Hosting;

/// <summary>Compresses JSON answers, but for those so short that it would cost more time than it saves.</summary>
internal sealed class LargeAnswerCompression(IServiceProvider services, IOptions<ResponseCompressionOptions> options)
    : ResponseCompressionProvider(services, options)
{
    private const int FewestBytes = 4096;

    public override bool ShouldCompressResponse(HttpContext context) =>
        context.Response.ContentLength is not < FewestBytes && base.ShouldCompressResponse(context);
}
