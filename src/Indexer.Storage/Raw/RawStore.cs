using System.Runtime.CompilerServices;

namespace Indexer.Storage.Raw;

/// <summary>One chain's segments. They cover every block from the start block to the checkpoint, with no gap.</summary>
public sealed class RawStore(NpgsqlConnection connection, long chainId)
{
    private const int PageSize = 8;

    // A merged segment stays small enough to hold in memory, also when a contract is added to it later.
    private const int MergedLogs = 4000;
    private const int MergedBlocks = 100_000;

    public async IAsyncEnumerable<RawSegment> ReadAsync(
        long fromBlock,
        [EnumeratorCancellation] CancellationToken cancel
    )
    {
        while (
            await connection.RowsAsync<RawSegment>(
                $"where chain_id = $1 and to_block >= $2 order by to_block limit {PageSize}",
                [chainId, fromBlock],
                cancel
            )
                is [.., var last] page
        )
        {
            foreach (var segment in page)
                yield return segment;
            fromBlock = last.ToBlock + 1;
        }
    }

    /// <summary>The last block of each segment, in order.</summary>
    public Task<List<Block>> EndsAsync(CancellationToken cancel) =>
        connection.QueryAsync(
            """
            select to_block, to_hash, extract(epoch from to_time)::bigint from indexer.raw_segments
            where chain_id = $1 order by to_block
            """,
            [chainId],
            reader => new Block(reader.GetInt64(0), Hash.Parse(reader.GetString(1)), reader.GetInt64(2)),
            cancel
        );

    public async Task<Log?> NewestLogAsync(CancellationToken cancel) =>
        await connection.RowsAsync<RawSegment>(
            "where chain_id = $1 and log_count > 0 order by to_block desc limit 1",
            [chainId],
            cancel
        )
            is [var segment]
            ? SegmentCodec.DecodeLogs(segment.Logs)[^1]
            : null;

    /// <summary>The logs of the blocks after this one. They must be few enough to hold in memory.</summary>
    public async Task<List<Log>> LogsAfterAsync(long block, CancellationToken cancel)
    {
        var encoded = await connection.QueryAsync(
            """
            select logs from indexer.raw_segments
            where chain_id = $1 and to_block > $2 and log_count > 0 order by to_block
            """,
            [chainId, block],
            reader => reader.GetFieldValue<byte[]>(0),
            cancel
        );
        return [.. encoded.SelectMany(SegmentCodec.DecodeLogs).Where(log => log.Block.Number > block)];
    }

    /// <summary>The segments that overlap these blocks, each with the endpoints that served it.</summary>
    public Task<List<(long From, long To, string[] Endpoints)>> ServersAsync(
        long from,
        long to,
        CancellationToken cancel
    ) =>
        connection.QueryAsync(
            """
            select from_block, to_block, endpoints from indexer.raw_segments
            where chain_id = $1 and to_block >= $2 and from_block <= $3
            """,
            [chainId, from, to],
            reader => (reader.GetInt64(0), reader.GetInt64(1), reader.GetFieldValue<string[]>(2)),
            cancel
        );

    /// <summary>Changes the names by which segments know the endpoints that served them.</summary>
    public async Task RenameEndpointsAsync(Func<string, string> rename, CancellationToken cancel)
    {
        var names = await connection.QueryAsync(
            "select distinct unnest(endpoints) from indexer.raw_segments where chain_id = $1",
            [chainId],
            reader => reader.GetString(0),
            cancel
        );
        foreach (var name in names.Where(name => rename(name) != name))
        {
            await connection.ExecuteAsync(
                """
                update indexer.raw_segments set endpoints = array_replace(endpoints, $2, $3)
                where chain_id = $1 and $2 = any(endpoints)
                """,
                [chainId, name, rename(name)],
                cancel
            );
        }
    }

    /// <summary>Drops everything after a block; null drops all.</summary>
    /// <returns>The logs dropped.</returns>
    public async Task<long> CutAsync(Block? last, CancellationToken cancel)
    {
        var number = last?.Number ?? -1;
        await ProofStore.CutAsync(connection, chainId, number, cancel);
        var next = await connection.RowsAsync<RawSegment>(
            "where chain_id = $1 and to_block > $2 order by to_block limit 1",
            [chainId, number],
            cancel
        );
        var dropped = await connection.ScalarAsync<long>(
            """
            with gone as (delete from indexer.raw_segments where chain_id = $1 and to_block > $2 returning log_count)
            select sum(log_count) from gone
            """,
            [chainId, number],
            cancel
        );
        if (last is null || next is not [var straddling] || straddling.FromBlock > number)
            return dropped;

        var logs = SegmentCodec.DecodeLogs(straddling.Logs).FindAll(log => log.Block.Number <= number);
        var reads = SegmentCodec.DecodeReads(straddling.Reads).FindAll(read => read.Key.Block <= number);
        await connection.UpsertAsync(
            straddling with
            {
                ToBlock = number,
                ToHash = last.Hash,
                ToTime = last.Time,
                LogCount = logs.Count,
                Logs = SegmentCodec.Encode(logs),
                Reads = SegmentCodec.Encode(reads),
            },
            cancel
        );
        return dropped - logs.Count;
    }

    /// <summary>
    /// Merges the small segments that following the head leaves behind, up to a block. Each merge commits by itself.
    /// </summary>
    public async Task CompactAsync(long throughBlock, CancellationToken cancel)
    {
        var small = await connection.QueryAsync(
            """
            select from_block, to_block, log_count, filter_id from indexer.raw_segments
            where chain_id = $1 and to_block <= $2 and log_count < $3 order by to_block
            """,
            [chainId, throughBlock, MergedLogs],
            row => new Run(row.GetInt64(0), row.GetInt64(1), row.GetInt32(2), row.GetInt32(3)),
            cancel
        );

        List<Run> runs = [];
        foreach (var segment in small)
        {
            if (runs is [.., var open] && open.CanTake(segment))
                runs[^1] = open with { LastEnd = segment.LastEnd, Logs = open.Logs + segment.Logs };
            else
                runs.Add(segment);
        }
        foreach (var run in runs.Where(run => run.LastEnd > run.FirstEnd))
            await MergeAsync(run.FirstEnd, run.LastEnd, cancel);
    }

    private async Task MergeAsync(long firstEnd, long lastEnd, CancellationToken cancel)
    {
        const string InRun = "where chain_id = $1 and to_block between $2 and $3";
        await using var transaction = await connection.BeginTransactionAsync(cancel);
        var run = await connection.RowsAsync<RawSegment>(
            $"{InRun} order by to_block",
            [chainId, firstEnd, lastEnd],
            cancel
        );
        await connection.ExecuteAsync(
            $"delete from indexer.raw_segments {InRun}",
            [chainId, firstEnd, lastEnd],
            cancel
        );
        await connection.UpsertAsync(
            run[^1] with
            {
                FromBlock = run[0].FromBlock,
                Endpoints = [.. run.SelectMany(segment => segment.Endpoints).Distinct()],
                LogCount = run.Sum(segment => segment.LogCount),
                Logs = SegmentCodec.Encode([.. run.SelectMany(segment => SegmentCodec.DecodeLogs(segment.Logs))]),
                Reads = SegmentCodec.Encode([.. run.SelectMany(segment => SegmentCodec.DecodeReads(segment.Reads))]),
            },
            cancel
        );
        await transaction.CommitAsync(cancel);
    }

    /// <summary>Segments that follow each other. A segment is known by the block that it ends with.</summary>
    private sealed record Run(long From, long FirstEnd, int Logs, int Filter)
    {
        public long LastEnd { get; init; } = FirstEnd;

        public bool CanTake(Run next)
        {
            var continues = next.From == LastEnd + 1 && next.Filter == Filter;
            return continues && Logs + next.Logs <= MergedLogs && next.LastEnd - From < MergedBlocks;
        }
    }
}
