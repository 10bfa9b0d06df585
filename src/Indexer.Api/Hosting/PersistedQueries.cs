using HotChocolate.Execution;
using HotChocolate.Language;
using HotChocolate.PersistedOperations;
using Microsoft.Extensions.Caching.Memory;

namespace Indexer.Api.Hosting;

/// <summary>The automatic persisted queries of one process. A client sends the text again if one was dropped.</summary>
internal sealed class PersistedQueries : IOperationDocumentStorage, IDisposable
{
    private const long MaxBytes = 16 << 20;
    private const int BytesOfEntry = 512;

    private readonly MemoryCache texts = new(new MemoryCacheOptions { SizeLimit = MaxBytes });

    public ValueTask<IOperationDocument?> TryReadAsync(
        OperationDocumentId documentId,
        CancellationToken cancellationToken = default
    ) => new(texts.Get<string>(documentId.Value) is { } text ? new OperationDocumentSourceText(text) : null);

    public ValueTask SaveAsync(
        OperationDocumentId documentId,
        IOperationDocument document,
        CancellationToken cancellationToken = default
    )
    {
        var text = System.Text.Encoding.UTF8.GetString(document.AsSpan());
        texts.Set(documentId.Value, text, new MemoryCacheEntryOptions { Size = BytesOfEntry + 2L * text.Length });
        return ValueTask.CompletedTask;
    }

    public void Dispose() => texts.Dispose();
}
