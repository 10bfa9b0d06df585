using System.Linq.Expressions;
using static System.Linq.Expressions.Expression;

namespace Indexer.Core;

/// <summary>Turns logs of one layout into event records, or into <see cref="EventValues"/>.</summary>
public sealed class EventDecoder
{
    private readonly Source[] fields;
    private readonly Lazy<Create> create;
    private readonly Lazy<EventDecoder> asValues;
    private readonly int topicCount;
    private readonly int headSize;

    /// <summary>A decoder to <see cref="EventValues"/>.</summary>
    public EventDecoder(EventLayout layout)
        : this(layout, layout.Fields.Select((field, position) => (position, field.LoggedType.ValueType)), null) { }

    /// <param name="sources">The layout's position for each of the record's parameters; by default its own.</param>
    /// <exception cref="NotSupportedException">A parameter cannot hold its field.</exception>
    public EventDecoder(Type record, EventLayout layout, IReadOnlyList<int>? sources = null)
        : this(layout, TargetsOf(record, sources), record) { }

    private EventDecoder(EventLayout layout, IEnumerable<(int Position, Type Type)> targets, Type? record)
    {
        Layout = layout;
        Topic = layout.Topic;
        topicCount = layout.TopicCount;
        headSize = layout.Fields.Where(field => !field.Indexed).Sum(field => field.Type.HeadSize);
        fields = [.. targets.Select(target => Bind(target.Position, target.Type))];
        create = new(() => record is null ? ReadValues : Compile(record));
        asValues = new(() => record is null ? this : new EventDecoder(layout));
    }

    private delegate object Create(ReadOnlySpan<byte> topics, ReadOnlySpan<byte> data, long budget);

    public EventLayout Layout { get; }

    public Hash Topic { get; }

    /// <summary>Differs whenever the same log would decode differently. Stored hashes depend on its text.</summary>
    public string Fingerprint
    {
        get
        {
            var offsets = fields.Select(source => source.InTopics ? -source.Offset : source.Offset);
            return $"{Layout.Signature}/{topicCount}/{string.Join(',', offsets)}";
        }
    }

    /// <exception cref="AbiException">The log does not have this layout.</exception>
    public object Decode(Log log)
    {
        if (log.TopicCount != topicCount)
            throw new AbiException($"it has {log.TopicCount} topics, and {topicCount} were expected");
        var data = log.Data;
        if (data.Length < headSize)
            throw new AbiException("the data is too short");
        return create.Value(log.Topics, data, AbiReader.BudgetFor(data));
    }

    /// <summary>Compiles the decoder ahead of its first log.</summary>
    public void Prepare() => _ = create.Value;

    /// <summary>The bytes of a log's data that its fields leave unused; null if it does not decode.</summary>
    internal long? SpareBytes(Log log)
    {
        if (log.TopicCount != topicCount || log.Data.Length < headSize)
            return null;
        try
        {
            var decoded = (EventValues)asValues.Value.Decode(log);
            var inData = Layout.Fields.Zip(decoded.Values).Where(pair => !pair.First.Indexed);
            return log.Data.Length - inData.Sum(pair => pair.First.Type.EncodedSize(pair.Second));
        }
        catch (AbiException)
        {
            return null;
        }
    }

    private static IEnumerable<(int, Type)> TargetsOf(Type record, IReadOnlyList<int>? sources) =>
        AbiType
            .ConstructorOf(record)
            .GetParameters()
            .Select((parameter, i) => (sources?[i] ?? i, parameter.ParameterType));

    private EventValues ReadValues(ReadOnlySpan<byte> topics, ReadOnlySpan<byte> data, long budget)
    {
        var values = new object[fields.Length];
        for (var i = 0; i < fields.Length; i++)
            values[i] = fields[i].Read(fields[i].InTopics ? topics : data, fields[i].Offset, ref budget);
        return new(Layout, values);
    }

    private Create Compile(Type record)
    {
        var topics = Parameter(typeof(ReadOnlySpan<byte>));
        var data = Parameter(typeof(ReadOnlySpan<byte>));
        var budget = Parameter(typeof(long));
        var values = fields.Select(field => Reading(field, field.InTopics ? topics : data, budget));
        return Lambda<Create>(New(AbiType.ConstructorOf(record), values), topics, data, budget).Compile();
    }

    // The common types are read straight into the constructor's arguments, with no boxing.
    private static Expression Reading(Source field, Expression bytes, Expression budget)
    {
        var offset = Constant(field.Offset);
        return field.Type.Kind switch
        {
            AbiKind.Uint when field.Target == typeof(BigInteger) => Word(
                nameof(AbiWords.Unsigned),
                Constant(field.Type.Size / 8)
            ),
            AbiKind.Address => Word(nameof(AbiWords.Address)),
            AbiKind.Bool => Word(nameof(AbiWords.Flag)),
            _ => Convert(Invoke(Constant(field.Read), bytes, offset, budget), field.Target),
        };

        Expression Word(string reader, params Expression[] more) =>
            Call(typeof(AbiWords), reader, [], [bytes, offset, .. more]);
    }

    private Source Bind(int position, Type target)
    {
        var field = Layout.Fields[position];
        if (field is { Indexed: true, Type.IsHashedInTopic: true } && target != typeof(Hash))
            throw new NotSupportedException(
                $"'{field.Name}' is an indexed {field.Type}, so logs hold only its hash, and its value is needed"
            );

        var before = Layout.Fields.Take(position).Where(other => other.Indexed == field.Indexed);
        var start = field.Indexed && !Layout.IsAnonymous ? AbiType.Word : 0;
        var offset = start + before.Sum(other => other.LoggedType.HeadSize);
        return new(field.LoggedType, target, AbiReader.For(field.LoggedType, target), field.Indexed, offset);
    }

    private sealed record Source(AbiType Type, Type Target, AbiRead Read, bool InTopics, int Offset);
}
