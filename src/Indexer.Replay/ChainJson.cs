using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.Json;

namespace Indexer.Replay;

/// <summary>Writes a chain's objects in the shapes of Ethereum's JSON-RPC, straight as UTF-8.</summary>
internal sealed class ChainJson(Utf8JsonWriter json, bool logTimestamps)
{
    private byte[] scratch = new byte[1024];

    public void Null() => json.WriteNullValue();

    public void Quantity(long value)
    {
        value.TryFormat(scratch.AsSpan(3), out var digits, "x", CultureInfo.InvariantCulture);
        Quote(digits);
    }

    public void Data(ReadOnlySpan<byte> bytes)
    {
        if (scratch.Length < (2 * bytes.Length) + 4)
            scratch = new byte[(4 * bytes.Length) + 4];
        Convert.TryToHexStringLower(bytes, scratch.AsSpan(3), out var digits);
        Quote(digits);
    }

    public void Block(ReplayBlock block, bool fullTransactions)
    {
        json.WriteStartObject();
        Field("number"u8, block.Number);
        Field("hash"u8, block.Hash);
        Field("parentHash"u8, block.ParentHash);
        Field("timestamp"u8, block.Timestamp);
        Bytes("logsBloom"u8, block.Bloom);
        Field("receiptsRoot"u8, block.Header?.ReceiptsRoot ?? default);
        Bytes("extraData"u8, block.Header?.ExtraData);
        // Not modelled, but other clients insist on them.
        foreach (var root in (ReadOnlySpan<string>)["stateRoot", "transactionsRoot", "sha3Uncles", "mixHash"])
            json.WriteString(root, default(Hash).ToString());
        Field("miner"u8, default(Address));
        Bytes("nonce"u8, new byte[TrueHeader.NonceSize]);
        Zeros("difficulty", "gasLimit", "gasUsed", "size");
        json.WriteStartArray("transactions"u8);
        for (var i = 0; i < block.Transactions.Count; i++)
        {
            if (fullTransactions)
                Transaction(block, i);
            else
                Value(block.Transactions[i].Hash);
        }
        json.WriteEndArray();
        json.WriteEndObject();
    }

    public void Transaction(ReplayBlock block, int index)
    {
        var transaction = block.Transactions[index];
        json.WriteStartObject();
        Field("hash"u8, transaction.Hash);
        Parties(block, index);
        json.WriteString(
            "value"u8,
            "0x" + transaction.Value.ToString("x", CultureInfo.InvariantCulture).TrimStart('0').PadLeft(1, '0')
        );
        Bytes("input"u8, transaction.Input);
        Zeros("type", "nonce", "gas", "gasPrice");
        json.WriteEndObject();
    }

    public void Receipts(ReplayBlock block)
    {
        json.WriteStartArray();
        for (
            int index = 0, logIndex = 0;
            index < block.Transactions.Count;
            logIndex += block.Transactions[index++].Logs.Count
        )
            Receipt(block, index, logIndex);
        json.WriteEndArray();
    }

    /// <param name="logIndex">That of its first log.</param>
    public void Receipt(ReplayBlock block, int index, int logIndex)
    {
        var transaction = block.Transactions[index];
        json.WriteStartObject();
        Field("transactionHash"u8, transaction.Hash);
        Parties(block, index);
        Field("status"u8, 1);
        Zeros("type", "cumulativeGasUsed");
        Bytes("logsBloom"u8, ReplayBlock.BloomOf(transaction.Logs));
        json.WriteStartArray("logs"u8);
        foreach (var log in transaction.Logs)
            Log(block, index, logIndex++, log);
        json.WriteEndArray();
        json.WriteEndObject();
    }

    public void Logs(List<FoundLog> logs)
    {
        json.WriteStartArray();
        foreach (var (block, transactionIndex, logIndex, log) in logs)
            Log(block, transactionIndex, logIndex, log);
        json.WriteEndArray();
    }

    private void Log(ReplayBlock block, int index, int logIndex, ReplayLog log)
    {
        json.WriteStartObject();
        Field("address"u8, log.Address);
        json.WriteStartArray("topics"u8);
        foreach (var topic in log.Topics)
            Value(topic);
        json.WriteEndArray();
        Bytes("data"u8, log.Data);
        Place(block, index);
        if (logTimestamps)
            Field("blockTimestamp"u8, block.Timestamp);
        Field("transactionHash"u8, block.Transactions[index].Hash);
        Field("logIndex"u8, logIndex);
        json.WriteBoolean("removed"u8, false);
        json.WriteEndObject();
    }

    private void Parties(ReplayBlock block, int index)
    {
        Place(block, index);
        Field("from"u8, block.Transactions[index].From);
        json.WriteString("to"u8, block.Transactions[index].To?.ToString());
    }

    private void Place(ReplayBlock block, int index)
    {
        Field("blockNumber"u8, block.Number);
        Field("blockHash"u8, block.Hash);
        Field("transactionIndex"u8, index);
    }

    private void Zeros(params ReadOnlySpan<string> names)
    {
        foreach (var name in names)
            json.WriteString(name, "0x0");
    }

    private void Field(ReadOnlySpan<byte> name, long value)
    {
        json.WritePropertyName(name);
        Quantity(value);
    }

    private void Field(ReadOnlySpan<byte> name, Hash value) =>
        Bytes(name, MemoryMarshal.AsBytes(new ReadOnlySpan<Hash>(in value)));

    private void Field(ReadOnlySpan<byte> name, Address value) =>
        Bytes(name, MemoryMarshal.AsBytes(new ReadOnlySpan<Address>(in value)));

    private void Value(Hash value) => Data(MemoryMarshal.AsBytes(new ReadOnlySpan<Hash>(in value)));

    private void Bytes(ReadOnlySpan<byte> name, ReadOnlySpan<byte> value)
    {
        json.WritePropertyName(name);
        Data(value);
    }

    private void Quote(int digits)
    {
        "\"0x"u8.CopyTo(scratch);
        scratch[3 + digits] = (byte)'"';
        json.WriteRawValue(scratch.AsSpan(0, digits + 4), skipInputValidation: true);
    }
}
