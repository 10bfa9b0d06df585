using System.Text;
using static Indexer.Engine.Tests.Market;

namespace Indexer.Engine.Tests;

/// <summary>Seeded mutation of valid input. FUZZ_RUNS and FUZZ_SEED make a longer or another run.</summary>
public sealed class FuzzTests
{
    private static readonly int Runs = int.Parse(
        Environment.GetEnvironmentVariable("FUZZ_RUNS") ?? "20000",
        provider: null
    );
    private static readonly int Seed = int.Parse(
        Environment.GetEnvironmentVariable("FUZZ_SEED") ?? "1",
        provider: null
    );
    private static readonly byte[][] Fragments =
    [
        .. (
            (string[])
                [
                    "null",
                    "[",
                    "]",
                    "{",
                    "}",
                    "\"",
                    ",",
                    ":",
                    "0x",
                    "-1",
                    "1e999",
                    "ffffffffffffffff",
                    "\\u0000",
                    "\\ud800",
                    "true",
                    "\"error\":",
                    "\"id\":2,",
                    "\"result\":[],",
                ]
        ).Select(Encoding.UTF8.GetBytes),
    ];

    [Fact]
    public async Task The_reply_parser_gives_every_call_a_sound_result_or_a_fault()
    {
        var chain = NewChain();
        chain.Mine(Mint(Alice, 1), Register(1, "text"));
        await using var node = await ReplayNode.StartAsync(chain);
        var transaction = chain[1].Transactions[0].Hash;
        RpcCall[] Calls() =>
            [
                new LogsCall(new([Tokens, Registrar], []), 1, 1),
                HeaderCall.At(1),
                new TransactionLookup(transaction),
                new ReceiptsCall(1),
                new ContractCall(Curves, "0x0dbe671f", 1, null),
            ];
        (string, JsonArray)[] requests =
        [
            ("eth_getLogs", [new JsonObject { ["fromBlock"] = "0x1", ["toBlock"] = "0x1" }]),
            ("eth_getBlockByNumber", ["0x1", false]),
            ("eth_getTransactionByHash", [transaction.ToString()]),
            ("eth_getBlockReceipts", ["0x1"]),
            ("eth_call", [new JsonObject { ["to"] = Curves.ToString(), ["data"] = "0x0dbe671f" }, "0x1"]),
        ];
        var replies = await Task.WhenAll(
            requests.Select(
                (request, i) =>
                    Gateway.SendAsync(
                        node.Url,
                        new()
                        {
                            ["id"] = i + 1,
                            ["method"] = request.Item1,
                            ["params"] = request.Item2,
                        }
                    )
            )
        );
        var valid = Encoding.UTF8.GetBytes(new JsonArray(replies).ToJsonString());
        var parser = new ReplyParser(text => text);
        var random = new Random(Seed);
        var intact = Calls();
        parser.Parse(valid, 200, intact);
        Assert.All(intact, call => Assert.Null(call.Fault));

        for (var run = 0; run < Runs; run++)
        {
            var calls = Calls();
            parser.Parse(Mutate(valid, random), 200, calls);
            if (calls[0] is LogsCall { Fault: null } logs)
                Assert.All(logs.Result, log => Assert.True(log.Block.Number == 1 && logs.Filter.Matches(log)));
            if (calls[1] is HeaderCall { Fault: null } header)
                Assert.Equal(1, header.Result.Number);
        }

        for (var length = 0; length < valid.Length; length++)
        {
            var calls = Calls();
            parser.Parse(valid.AsSpan(0, length), 200, calls);
            Assert.All(calls, call => Assert.NotNull(call.Fault));
        }
    }

    [Fact]
    public async Task What_the_log_scanner_accepts_the_json_reader_reads_the_same()
    {
        var chain = NewChain();
        chain.Mine(new ReplayTransaction(Mint(Alice, 1), Register(1, "text")), new ReplayTransaction(Mint(Bob, 2)));
        await using var node = await ReplayNode.StartAsync(chain);
        var reply = await Gateway.SendAsync(
            node.Url,
            new()
            {
                ["id"] = 1,
                ["method"] = "eth_getLogs",
                ["params"] = new JsonArray(new JsonObject { ["fromBlock"] = "0x1", ["toBlock"] = "0x1" }),
            }
        );
        var random = new Random(Seed);
        var accepted = 0;
        for (var run = 0; run < Runs; run++)
        {
            var shuffled = reply["result"]!
                .AsArray()
                .Select(log => new JsonObject(
                    log!
                        .AsObject()
                        .OrderBy(_ => random.Next())
                        .Select(field => KeyValuePair.Create(field.Key, field.Value?.DeepClone()))
                ));
            var valid = Encoding.UTF8.GetBytes(new JsonArray([.. shuffled]).ToJsonString());
            Assert.NotNull(new LogScanner(valid).TryReadAll());

            var text = Mutate(valid, random);
            var scanner = new LogScanner(text);
            if (scanner.TryReadAll() is not { } scanned)
                continue;
            var json = new System.Text.Json.Utf8JsonReader(text);
            json.Read();
            Assert.Equal(new LogReader().ReadAll(ref json, []).Select(Describe), scanned.Select(Describe));
            Assert.Equal(json.BytesConsumed, scanner.Position);
            accepted++;
        }
        Assert.InRange(accepted, 1, Runs - 1);

        static string Describe(Log log) =>
            $"{log.Block.Number} {log.Block.Hash} {log.Block.Timestamp} {log.Transaction.Index} "
            + $"{log.Transaction.Hash} {log.Index} {log.Address} {log.TopicCount} {Hex.Encode(log.Payload.Span)}";
    }

    [Fact]
    public async Task Logs_that_the_scanner_leaves_are_read_all_the_same()
    {
        await using var rig = await Rig.BusyAsync();
        rig.Gateway.Answer = call =>
            call.ForwardAsync(logs =>
                logs.Select(
                    (log, position) =>
                    {
                        if (position == 1)
                            log["transactionLogIndex"] = "0x0";
                        return log;
                    }
                )
            );
        await rig.SyncAndAssertCanonicalAsync();
    }

    [Fact]
    public void A_reply_that_is_nested_too_deeply_is_refused()
    {
        var call = new ChainIdCall();
        new ReplyParser(text => text).Parse(
            Encoding.UTF8.GetBytes(
                $$"""{"id":1,"result":"0x1","extra":{{new string('[', 100_000)}}{{new string(']', 100_000)}}}"""
            ),
            200,
            [call]
        );
        Assert.Contains("nested too deeply", call.Fault!.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void The_abi_decoder_decodes_or_refuses_in_bounded_memory()
    {
        var logs = Recording
            .SampleChains.SelectMany(id => Recording.Sample(id).Blocks)
            .SelectMany(block => block.Transactions)
            .SelectMany(transaction => transaction.Logs)
            .ToList();
        var seeds = Product
            .Catalog.Protocols.SelectMany(protocol => protocol.Definition.Events.Keys.Select(key => key.Event))
            .Distinct()
            .Select(type => new EventDecoder(type, EventLayout.Of(type)))
            .SelectMany(decoder =>
                logs.Where(log => log.Topics.FirstOrDefault() == decoder.Topic && log.Data.Length < 4000)
                    .Take(2)
                    .Select(log => (decoder, log))
            )
            .ToList();
        var random = new Random(Seed);
        var decoded = 0;
        for (var run = 0; run < Runs; run++)
        {
            var (decoder, log) = seeds[random.Next(seeds.Count)];
            var data = random.Next(2) == 0 ? Mutate(log.Data, random) : WithSmallWord(log.Data, random);
            var mutated = new Log(
                null!,
                0,
                log.Address,
                log.Topics.Length,
                (byte[])[.. log.Topics.SelectMany(topic => topic.ToArray()), .. data]
            );
            var before = GC.GetAllocatedBytesForCurrentThread();
            if (Record.Exception(() => decoder.Decode(mutated)) is { } error)
                Assert.IsType<AbiException>(error);
            else
                decoded++;
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 200_000 + 40 * data.Length);
        }
        Assert.InRange(decoded, 1, Runs - 1);
    }

    [Fact]
    public void Offsets_that_all_point_at_one_long_value_are_refused()
    {
        const int Count = 1000;
        var data = new[] { 32, Count }
            .Concat(Enumerable.Repeat(32 * Count, Count))
            .Append(32_000)
            .SelectMany(word => Abi.Encode(new BigInteger(word)))
            .Concat(new byte[32_000])
            .ToArray();
        Assert.False(Abi.TryDecode<ChainText[]>(data, out _));
        data[62] = 0;
        data[63] = 2;
        Assert.True(Abi.TryDecode<ChainText[]>(data, out var few) && few.Length == 2);
    }

    // Small values make plausible offsets and lengths, which random bytes seldom do.
    private static byte[] WithSmallWord(byte[] valid, Random random)
    {
        var data = valid.ToArray();
        if (data.Length >= 32)
            Abi.Encode(
                    new BigInteger(
                        random.Next(3) == 0 ? uint.MaxValue >> random.Next(8) : random.Next(data.Length + 64)
                    )
                )
                .CopyTo(data, 32 * random.Next(data.Length / 32));
        return data;
    }

    private static byte[] Mutate(byte[] valid, Random random)
    {
        var bytes = valid;
        for (var edits = 1 + random.Next(3); edits > 0; edits--)
        {
            var at = random.Next(bytes.Length + 1);
            var end = Math.Min(bytes.Length, at + random.Next(random.Next(2) == 0 ? 2 : 80));
            byte[] inserted = random.Next(4) switch
            {
                0 => [],
                1 => [(byte)random.Next(256)],
                2 => Fragments[random.Next(Fragments.Length)],
                _ => [.. bytes[at..end], .. bytes[at..end]],
            };
            bytes = [.. bytes[..at], .. inserted, .. bytes[end..]];
        }
        return bytes;
    }
}
