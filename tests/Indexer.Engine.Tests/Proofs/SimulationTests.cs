using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;
using static Indexer.Engine.Tests.Market;

namespace Indexer.Engine.Tests;

/// <summary>
/// Every fault that we know, mixed by a seed, with forks and kills. <c>SIMULATION_SEEDS</c> makes a longer run. A seed
/// fixes the chain and the mix; which call meets which fault also depends on the timing.
/// </summary>
public sealed class SimulationTests
{
    private const int Lives = 3;

    public static TheoryData<int> Seeds =>
        [.. Enumerable.Range(Setting("SIMULATION_FIRST_SEED") ?? 1, Setting("SIMULATION_SEEDS") ?? 4)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task The_tables_end_as_one_quiet_sync_would_make_them(int seed)
    {
        var random = new Random(seed);
        var proof = random.Next(2) == 0 ? ProofMode.All : ProofMode.Sample;
        await using var rig = await Rig.StartAsync(NewChain(provable: true));
        rig.Node.LogTimestamps = random.Next(2) == 0;
        Habits.Draw(
            rig.Gateway,
            rig.Chain,
            random,
            losesLogs: proof == ProofMode.All,
            fakesReceipts: proof == ProofMode.All
        );
        if (proof == ProofMode.All || random.Next(2) == 0)
            Habits.Draw(
                await rig.AddEndpointAsync(),
                rig.Chain,
                random,
                losesLogs: proof == ProofMode.All,
                fakesReceipts: false
            );
        rig.Settings = rig.Settings with { Proof = proof, Time = new FastClock(100) };

        rig.Chain.MineActivity(20 + random.Next(30), random.Next());
        for (var life = 1; life <= Lives; life++)
        {
            rig.Settings = rig.Settings with
            {
                MaxRange = 3 + random.Next(40),
                CachedRows = random.Next(2) == 0 ? 4 : 1000,
                PollInterval = random.Next(3) == 0 ? TimeSpan.FromSeconds(2) : null,
            };
            await using var following = rig.Follow();
            for (var step = 0; step < 3; step++)
            {
                await SomeRequestsAsync(rig, random.Next(25));
                var depth = random.Next(3) == 0 ? random.Next(Math.Min(22, (int)rig.Chain.Head)) : 0;
                rig.Chain.Rewind(rig.Chain.Head - depth);
                rig.Chain.MineActivity(depth + 1 + random.Next(5), random.Next());
            }
            if (life < Lives)
                await KillAsync(rig);
            else
                await SettleAsync(rig);
        }
        await rig.AssertCanonicalAsync();
    }

    private static int? Setting(string name) =>
        Environment.GetEnvironmentVariable(name) is { } value ? int.Parse(value, provider: null) : null;

    private static async Task SomeRequestsAsync(Rig rig, int count)
    {
        var target = rig.Requests + count;
        await Wait.UntilAsync("more requests are made", () => rig.Requests >= target);
    }

    // Whatever the writer is doing, its transaction is lost, as it is when the process dies.
    private static Task<List<string>> KillAsync(Rig rig) =>
        rig.ListAsync(
            """
            select pg_terminate_backend(pid) from pg_stat_activity
            where datname = current_database() and application_name like 'indexer writer%'
            """
        );

    private static Task SettleAsync(Rig rig) =>
        Wait.UntilAsync("the head is confirmed, and no endpoint is left to review", async () => (
                await rig.ListAsync(
                    """
                    select indexed_hash from indexer.chains
                    where state <> 'mending' and confirmed_block = indexed_block and refetch_from is null
                      and not exists (select from indexer.caught_endpoints where checked_through < suspect_through)
                    """
                )
            ).Contains(rig.Chain[rig.Chain.Head].Hash.ToString()));

    /// <summary>One endpoint's faults. Each is drawn, or not, by the seed.</summary>
    private sealed class Habits(ReplayChain chain, Random random, bool losesLogs, bool fakesReceipts)
    {
        private readonly bool speaksPlainly = random.Next(2) == 0;
        private readonly int? mostBlocks = Maybe(random, 4 + random.Next(12));
        private readonly int? mostAddresses = Maybe(random, 5 + random.Next(12));
        private readonly int? mostLogs = Maybe(random, 12 + random.Next(12));
        private readonly int? mostCalls = Maybe(random, 1 + random.Next(12));
        private readonly int? silentCap = Maybe(random, 7 + random.Next(12));
        private readonly int? outageEvery = Maybe(random, 12 + random.Next(30));
        private readonly int? lagEvery = Maybe(random, 4 + random.Next(4));
        private readonly int? emptyReadEvery = Maybe(random, 5 + random.Next(4));
        private readonly int? falseHeadAt = Maybe(random, 10 + random.Next(30));
        private readonly int? lateAnswers = Maybe(random, 1 + random.Next(2));
        private readonly int? lossEvery = losesLogs ? Maybe(random, 4 + random.Next(9)) : null;
        private readonly bool liesInReceipts = fakesReceipts && random.Next(2) == 0;
        private readonly bool refusesHashes = random.Next(4) == 0;
        private readonly bool shuffles = random.Next(3) == 0;
        private readonly ConcurrentDictionary<string, int> asked = new();

        public static void Draw(Gateway gateway, ReplayChain chain, Random random, bool losesLogs, bool fakesReceipts)
        {
            var habits = new Habits(chain, random, losesLogs, fakesReceipts);
            gateway.Intercept = habits.InterceptAsync;
            gateway.Refuse = habits.Refuse;
            gateway.Answer = habits.AnswerAsync;
        }

        private static int? Maybe(Random random, int value) => random.Next(3) == 0 ? value : null;

        private int Count(string what) => asked.AddOrUpdate(what, 1, (_, count) => count + 1);

        private JsonObject Refusal(string plainly) => Call.Error(-32000, speaksPlainly ? plainly : "computer says no");

        private async Task<bool> InterceptAsync(HttpContext context, JsonNode? body)
        {
            if ((body as JsonArray)?.Count > mostCalls)
                return await Gateway.ReplyAsync(context, 400, speaksPlainly ? "batch too large" : "no");
            if (Count("request") % outageEvery != 0)
                return false;
            return (Count("outage") % 3) switch
            {
                0 => await Gateway.ReplyAsync(context, 429, "Too Many Requests"),
                1 => await Gateway.ReplyAsync(context, 503, "<html>Service Unavailable</html>"),
                _ => await Gateway.ReplyAsync(context, 200, """[{"id":1,"res"""),
            };
        }

        private JsonObject? Refuse(Call call)
        {
            var isByHash =
                call.Filter?["blockHash"] is not null || (call.Data is not null && call.Parameters[1] is JsonObject);
            return call.To - call.From >= mostBlocks ? Refusal("block range is too wide")
                : call.AddressCount > mostAddresses ? Refusal("too many addresses")
                : isByHash && refusesHashes ? Refusal("cannot unmarshal object")
                : call.Data is not null && Count("read") % emptyReadEvery == 0 ? Call.Result("0x")
                : null;
        }

        private async Task<JsonObject> AnswerAsync(Call call)
        {
            var reply = liesInReceipts
                ? await call.WithoutAsync(IsLost)
                : await call.ForwardAsync(logs => logs.Where(log => !IsLost(log)));
            if (call.Parameters is [JsonValue tag, ..] && (string?)tag == "latest" && Count("head") == falseHeadAt)
                reply["result"]!["number"] = "0x3000000";
            if (call.Filter is null || reply["result"] is not JsonArray found)
                return reply;
            if (found.Count > mostLogs)
                return Refusal("query returned more than it may");

            // The newest block is missing from its first answers, and now and then a lagging node answers.
            var head = chain[chain.Head];
            var isLate = call.To >= head.Number && Count(head.Hash.ToString()) <= lateAnswers;
            var lag =
                call.From is not null && Count("query") % lagEvery == 0 ? 3
                : isLate ? 1
                : 0;
            var served = found
                .OfType<JsonNode>()
                .Where(log => lag == 0 || Call.Number(log["blockNumber"]) <= head.Number - lag);
            served = shuffles ? served.Reverse() : served;
            return Call.Result(
                new JsonArray([.. served.Take(silentCap ?? int.MaxValue).Select(log => log.DeepClone())])
            );
        }

        private bool IsLost(JsonNode log) =>
            (Call.Number(log["blockNumber"]) + Call.Number(log["logIndex"])) % lossEvery == 0;
    }
}
