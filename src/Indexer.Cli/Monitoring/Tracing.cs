using OpenTelemetry;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace Indexer.Cli.Monitoring;

internal static class Tracing
{
    /// <summary>Exports traces if OpenTelemetry's own variables name a collector.</summary>
    public static IDisposable? StartIfConfigured() =>
        IsSet("OTEL_EXPORTER_OTLP_ENDPOINT") || IsSet("OTEL_EXPORTER_OTLP_TRACES_ENDPOINT") ? new Exporter() : null;

    private static bool IsSet(string variable) => !string.IsNullOrEmpty(Environment.GetEnvironmentVariable(variable));

    // A class of its own, so that OpenTelemetry is not even loaded otherwise. HttpClient's spans are left out: they
    // hold RPC URLs.
    private sealed class Exporter : IDisposable
    {
        private readonly TracerProvider provider = Sdk.CreateTracerProviderBuilder()
            .ConfigureResource(resource => resource.AddService("curation-indexer").AddEnvironmentVariableDetector())
            .AddSource("Indexer", "Microsoft.AspNetCore")
            .AddOtlpExporter()
            .Build();

        public void Dispose() => provider.Dispose();
    }
}
