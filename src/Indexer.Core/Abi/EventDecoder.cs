using System.Linq.Expressions;
using System.Reflection;
using static System.Linq.Expressions.Expression;

namespace Indexer.Core;

/// <summary>Turns logs of one layout into an event record.</summary>
internal sealed class EventDecoder
{
    private readonly Source[] fields;
    private readonly Lazy<Create> create;
    private readonly int topicCount,
        headSize;

    /// <param name="sources">For each of the record's parameters, its position in the layout. By default they are in the same order.</param>
    public EventDecoder(Type record, EventLayout layout, IReadOnlyList<int>? sources = null)
    {
        var constructor = AbiType.ConstructorOf(record);
        create = new(() => Compile(constructor));
        Layout = layout;
        Topic = layout.Topic;
        topicCount = 1 + layout.Fields.Count(field => field.Indexed);
        headSize = layout.Fields.Where(field => !field.Indexed).Sum(field => field.Type.HeadSize);
        fields =
        [
            .. constructor.GetParameters().Select((parameter, i) => Bind(sources?[i] ?? i, parameter.ParameterType)),
        ];
    }

    private delegate object Create(ReadOnlySpan<byte> topics, ReadOnlySpan<byte> data, long budget);

    public EventLayout Layout { get; }

    public Hash Topic { get; }

    /// <summary>Differs whenever the same log would decode differently.</summary>
    public string Fingerprint =>
        $"{Layout.Signature}/{topicCount}/{string.Join(',', fields.Select(source => source.InTopics ? -source.Offset : source.Offset))}";

    /// <exception cref="AbiException">The log does not have this layout.</exception>
    public object Decode(Log log)
    {
        if (log.TopicCount != topicCount)
            throw new AbiException($"it has {log.TopicCount} topics, and {topicCount} were expected");
        ReadOnlySpan<byte> topics = log.Topics,
            data = log.Data;
        if (data.Length < headSize)
            throw new AbiException("the data is too short");
        return create.Value(topics, data, AbiReader.BudgetFor(data));
    }

    /// <summary>Compiles the decoder ahead of its first log.</summary>
    public void Prepare() => _ = create.Value;

    // The common types are read straight into the constructor's arguments, with no boxing.
    private Create Compile(ConstructorInfo constructor)
    {
        var (topics, data, budget) = (
            Parameter(typeof(ReadOnlySpan<byte>)),
            Parameter(typeof(ReadOnlySpan<byte>)),
            Parameter(typeof(long))
        );
        var values = fields.Zip(constructor.GetParameters(), Expression (field, parameter) =>
        {
            var (bytes, offset, target) = (
                field.InTopics ? topics : data,
                Constant(field.Offset),
                parameter.ParameterType
            );
            return field.Type.Kind switch
            {
                AbiKind.Uint when target == typeof(BigInteger) => Call(
                    typeof(AbiWords),
                    nameof(AbiWords.Unsigned),
                    [],
                    bytes,
                    offset,
                    Constant(field.Type.Size / 8)
                ),
                AbiKind.Address => Call(typeof(AbiWords), nameof(AbiWords.Address), [], bytes, offset),
                AbiKind.Bool => Call(typeof(AbiWords), nameof(AbiWords.Flag), [], bytes, offset),
                _ => Convert(Invoke(Constant(field.Read), bytes, offset, budget), target),
            };
        });
        return Lambda<Create>(New(constructor, values), topics, data, budget).Compile();
    }

    private Source Bind(int position, Type target)
    {
        var field = Layout.Fields[position];
        var before = Layout.Fields.Take(position).Where(other => other.Indexed == field.Indexed);
        if (!field.Indexed)
            return new(field.Type, AbiReader.For(field.Type, target), false, before.Sum(other => other.Type.HeadSize));
        if (field.Type.IsHashedInTopic && target != typeof(Hash))
            throw new NotSupportedException(
                $"'{field.Name}' is an indexed {field.Type}, so logs hold only its hash, and its value is needed"
            );
        var type = field.Type.IsHashedInTopic ? AbiType.Of(typeof(Hash)) : field.Type;
        return new(type, AbiReader.For(type, target), true, (1 + before.Count()) * AbiType.Word);
    }

    private sealed record Source(AbiType Type, AbiRead Read, bool InTopics, int Offset);
}
