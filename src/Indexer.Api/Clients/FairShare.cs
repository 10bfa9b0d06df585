namespace Indexer.Api.Clients;

/// <summary>
/// Shares out places, such as connections, among clients. A client gets another only while it holds fewer than are
/// free: one alone gets half, each of two a third, and so some are left for a newcomer. A place that comes free goes to
/// the waiting client that holds the fewest.
/// </summary>
/// <param name="limitOf">A key's own limit, which stands in for that rule.</param>
internal sealed class FairShare(int total, Func<ApiKey, int?> limitOf)
{
    private readonly Lock gate = new();
    private readonly Dictionary<Client, int> held = [];
    private readonly Dictionary<Client, LinkedList<TaskCompletionSource>> waiting = [];
    private int taken;

    public int Total => total;

    public bool IsFull => Volatile.Read(ref taken) >= total;

    public bool HasRoomFor(Client client)
    {
        lock (gate)
            return MayTake(client);
    }

    public bool TryTake(Client client)
    {
        lock (gate)
        {
            if (waiting.ContainsKey(client) || !MayTake(client))
                return false;
            Change(client, by: 1);
            return true;
        }
    }

    /// <summary>Waits behind the client's own earlier requests; false if no place came in time.</summary>
    public async ValueTask<bool> TakeAsync(Client client, TimeSpan patience, CancellationToken cancel)
    {
        LinkedListNode<TaskCompletionSource> turn;
        lock (gate)
        {
            if (TryTake(client))
                return true;
            var queue = waiting.GetValueOrDefault(client) ?? (waiting[client] = []);
            turn = queue.AddLast(new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously));
        }

        await turn.Value.Task.WaitAsync(patience, cancel).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        lock (gate)
        {
            if (turn.Value.Task.IsCompleted)
                return true;
            Dequeue(client, turn);
        }
        cancel.ThrowIfCancellationRequested();
        return false;
    }

    public void Release(Client client)
    {
        lock (gate)
        {
            Change(client, by: -1);
            while (waiting.Count > 0 && waiting.Keys.Where(MayTake).MinBy(held.GetValueOrDefault) is { } next)
            {
                var turn = waiting[next].First!;
                Dequeue(next, turn);
                Change(next, by: 1);
                turn.Value.SetResult();
            }
        }
    }

    private bool MayTake(Client client)
    {
        var free = total - taken;
        var ownLimit = client.Key is { } key ? limitOf(key) : null;
        return free > 0 && held.GetValueOrDefault(client) < (ownLimit ?? free);
    }

    private void Change(Client client, int by)
    {
        taken += by;
        held[client] = held.GetValueOrDefault(client) + by;
        if (held[client] == 0)
            held.Remove(client);
    }

    private void Dequeue(Client client, LinkedListNode<TaskCompletionSource> turn)
    {
        waiting[client].Remove(turn);
        if (waiting[client].Count == 0)
            waiting.Remove(client);
    }
}
