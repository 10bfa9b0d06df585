using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace Indexer.Api.Hosting;

internal sealed class ApiMetrics(IMeterFactory meters)
{
    private readonly Histogram<double> duration = meters
        .Create(ApiHosting.MeterName)
        .CreateHistogram(
            "indexer.graphql.duration",
            "s",
            "The time to answer a GraphQL query.",
            tags: null,
            new InstrumentAdvice<double>
            {
                HistogramBucketBoundaries = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10],
            }
        );

    /// <param name="outcome">ok, error or cached.</param>
    public void Answered(long startedAt, string outcome) =>
        duration.Record(
            Stopwatch.GetElapsedTime(startedAt).TotalSeconds,
            new KeyValuePair<string, object?>("outcome", outcome)
        );
}
