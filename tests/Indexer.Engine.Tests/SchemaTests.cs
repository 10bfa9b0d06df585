namespace Indexer.Engine.Tests;

/// <summary>Tables and events as data, with and without a record.</summary>
public sealed class SchemaTests
{
    private static readonly Transaction Nowhere = new(new(0, default, 0), 0, default);

    private enum Mood
    {
        VeryGood,
    }

    [Fact]
    public async Task Every_column_type_comes_back_as_it_was_copied_in_whatever_its_name()
    {
        object[] scalars =
        [
            Market.Alice,
            Hash.Keccak("x"),
            "it's $script$ \\",
            -BigInteger.Pow(2, 255),
            long.MinValue,
            7,
            0.5,
            true,
            DateTimeOffset.FromUnixTimeSeconds(1_700_000_000),
            new byte[] { 0, 255 },
            new JsonText("""{"a": ["1", true]}"""),
            Mood.VeryGood,
        ];
        object[] values = [.. scalars, .. scalars.Select(value => ListOf(value, 2)), ListOf(true, 0)];
        var table = Table.History(
            "order.select",
            "Reserved words.",
            values.Select((value, i) => new Column(i == 0 ? "from" : $"Value{i}", value.GetType(), "A value."))
        );

        await using var database = new Database(await TestPostgres.CreateDatabaseAsync(), Product.Catalog);
        await using var connection = await database.OpenSessionAsync("types", Rig.Cancel);
        var columns = string.Join(", ", table.Stored.Select(column => $"{column.Quoted} {column.SqlType}"));
        await connection.RunScriptAsync(
            $"create schema \"order\"; create table {table.QuotedName} ({columns})",
            Rig.Cancel
        );
        using var batch = new CopyBatch();
        batch.Add(new HistoryValues(table, values));
        await batch.WriteAsync(connection, name => name, Rig.Cancel);

        var stored = await connection.QueryAsync(
            $"select * from {table.QuotedName}",
            [],
            reader => (HistoryValues)reader.ToRow(table, table.Stored),
            Rig.Cancel
        );
        Assert.Equal(values, stored.Single().Values);
    }

    [Theory]
    [InlineData("$script$; $run$ $$")]
    [InlineData(@"it's \' \\ @name")]
    public async Task No_text_ends_a_script_early(string text)
    {
        await using var database = new Database(await TestPostgres.CreateDatabaseAsync(), Product.Catalog);
        await using var connection = await database.OpenSessionAsync("script", Rig.Cancel);
        await connection.RunScriptAsync($"create table said as select {SqlNames.Literal(text)} as words", Rig.Cancel);
        Assert.Equal(text, await connection.ScalarAsync<string>("select words from said", [], Rig.Cancel));
    }

    [Fact]
    public void The_copy_that_undo_keeps_does_not_follow_later_edits()
    {
        Column[] columns = [new("id", typeof(int), "The key."), new("count", typeof(int), "A value.")];
        var table = Table.State("tally.totals", "Totals.", Past.Kept, columns[..1], columns[1..]);
        var row = new StateValues(table, [1, 10]);
        var before = row.Copy();
        Assert.True(TableCodec.Of(table).SameValues(before, row));

        row.Values[1] = 11;
        Assert.False(TableCodec.Of(table).SameValues(before, row));
    }

    [Theory]
    [InlineData("totals", "id", "must be SCHEMA.NAME")]
    [InlineData("a.b\"c", "id", "must be SCHEMA.NAME")]
    [InlineData("a.b", "chain_id", "two columns called chain_id")]
    [InlineData("a.b", "replaced_block", "two columns called replaced_block")]
    public void An_unsound_schema_is_refused(string name, string key, string reason)
    {
        var refusal = Assert.Throws<ConfigurationException>(() =>
            Table.State(name, "A table.", Past.Kept, [new(key, typeof(int), "The key.")], [])
        );
        Assert.Contains(reason, refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_record_can_declare_any_Solidity_type()
    {
        var layout = EventLayout.Of(typeof(Swapped));
        Assert.Equal("Swapped(int24,uint160,bytes4,int8[2])", layout.Signature);

        var price = BigInteger.Pow(2, 160) - 1;
        var log = LogOf(Logs.Of(Market.Alice, layout, -5, price, new byte[] { 1, 2, 3, 4 }, new[] { -128, 127 }));
        var decoded = (Swapped)new EventDecoder(typeof(Swapped), layout).Decode(log);
        Assert.Equal((-5, price), (decoded.Tick, decoded.Price));
        Assert.Equal([1, 2, 3, 4], decoded.Selector);
        Assert.Equal([-128, 127], decoded.Bounds);
    }

    [Theory]
    [InlineData("int8", "0000000000000000000000000000000000000000000000000000000000000080")]
    [InlineData("int8", "ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff7f")]
    [InlineData("bytes4", "0102030405000000000000000000000000000000000000000000000000000000")]
    public void A_word_that_its_type_cannot_hold_is_not_decoded(string type, string word)
    {
        var layout = new EventLayout("One", [new("value", AbiType.Parse(type), Indexed: false)]);
        var log = LogOf(new(Market.Alice, [layout.Topic], Convert.FromHexString(word)));
        Assert.Throws<AbiException>(() => new EventDecoder(layout).Decode(log));
    }

    private static Log LogOf(ReplayLog log) =>
        new(
            Nowhere,
            0,
            log.Address,
            log.Topics.Length,
            (byte[])[.. log.Topics.SelectMany(t => t.ToArray()), .. log.Data]
        );

    private static Array ListOf(object value, int length)
    {
        var items = Array.CreateInstance(value.GetType(), length);
        for (var i = 0; i < length; i++)
            items.SetValue(value, i);
        return items;
    }

    private sealed record Swapped(
        [Indexed, Solidity("int24")] int Tick,
        [Solidity("uint160")] BigInteger Price,
        [Solidity("bytes4")] byte[] Selector,
        [Solidity("int8[2]")] long[] Bounds
    );
}
