using System.Collections.Concurrent;

namespace Indexer.Sync.Endpoints;

/// <summary>
/// What an endpoint has been found to allow. Limits differ by plan and date, so none is assumed but the widest
/// defaults.
/// </summary>
internal sealed class EndpointLimits(EndpointSettings settings, TimeProvider time)
{
    /// <summary>
    /// Geth's limit. More is tried first, since a node passes over the range's logs once for each query.
    /// </summary>
    public const int UsualAddresses = 1000;

    private const int MostAddresses = 10_000;
    private const long MostBlocks = 1L << 40;

    private static readonly TimeSpan Memory = TimeSpan.FromHours(1);

    // What it does not do at all, and when that was found.
    private readonly ConcurrentDictionary<string, Since> inabilities = new();

    public Limit Range { get; } = new(MostBlocks, time);

    public Limit Addresses { get; } = new(MostAddresses, time);

    public Limit Batch { get; } =
        new((long)Math.Clamp(settings.CallsPerSecond ?? settings.MaxBatch, 1, settings.MaxBatch), time);

    public ListLengths Results { get; } = new(time);

    public bool NeedsAddress => IsUnableTo(nameof(NeedsAddress));

    public int AddressesPerQuery => (int)Addresses.Planned;

    public bool RefusesHashIn(RpcCall call) => call.BlockHash is not null && IsUnableTo(call.Method + " by hash");

    public void RefusedHashIn(RpcCall call) => inabilities[call.Method + " by hash"] = new(time);

    /// <summary>The fault that a call is known to meet, which spares sending it.</summary>
    public RpcFault? Foresee(RpcCall call) =>
        call switch
        {
            ReceiptsCall when IsUnableTo(call.Method) => new(FaultKind.Unsupported, $"it does not take {call.Method}"),
            LogsCall logs when !Range.Admits(logs.Blocks) => new(
                FaultKind.Range,
                $"it allows {Range.Allowed} blocks in a query"
            ),
            LogsCall logs when !Addresses.Admits(logs.Filter.Addresses.Count) => new(
                FaultKind.Addresses,
                $"it allows {Addresses.Allowed} addresses in a query"
            ),
            _ => null,
        };

    /// <summary>Learns from how a request went.</summary>
    public void Learn(IReadOnlyList<RpcCall> request)
    {
        if (request.All(call => call.Fault is null || call.Accepts(call.Fault)))
            Batch.Worked(request.Count);
        else if (
            request.Count > 1
            && request.FirstOrDefault(call => call.Fault?.Kind == FaultKind.Batch) is { } refused
        )
            Batch.Refused(request.Count, refused.Fault!.Limit);

        foreach (var call in request.Where(call => call is ReceiptsCall { Fault.Kind: FaultKind.Unsupported }))
            inabilities[call.Method] = new(time);
        foreach (var query in request.OfType<LogsCall>())
        {
            if (query.Fault is { } fault)
            {
                Learn(query, fault);
                continue;
            }
            Range.Worked(query.Blocks);
            Addresses.Worked(query.Filter.Addresses.Count);
        }
    }

    public void Learn(LogsCall query, RpcFault fault)
    {
        var addresses = query.Filter.Addresses.Count;
        switch (fault.Kind)
        {
            case FaultKind.Range when query.Blocks > 1:
                var hinted = fault.Hint?.From == query.From ? fault.Hint.Value.To - query.From + 1 : (long?)null;
                Range.Refused(query.Blocks, fault.Limit ?? hinted);
                break;
            case FaultKind.Addresses when addresses > 1:
                Addresses.Refused(addresses, fault.Limit ?? (addresses > UsualAddresses ? UsualAddresses : null));
                break;
            case FaultKind.TooLarge when fault.Limit is not null:
                Results.WasRefused(fault.Limit);
                break;
            case FaultKind.NeedsAddress:
                inabilities[nameof(NeedsAddress)] = new(time);
                break;
        }
    }

    private bool IsUnableTo(string what) => inabilities.TryGetValue(what, out var found) && found.Elapsed < Memory;
}
