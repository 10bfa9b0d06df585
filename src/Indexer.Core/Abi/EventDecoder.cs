using System.Reflection;

namespace Indexer.Core;

/// <summary>Turns logs of one layout into an event record.</summary>
internal sealed class EventDecoder
{
    private readonly (AbiRead Read, bool InTopics, int Offset)[] fields;
    private readonly ConstructorInvoker create;
    private readonly int topicCount, headSize;

    /// <param name="sources">For each of the record's parameters, its position in the layout. By default they are in the same order.</param>
    public EventDecoder(Type record, EventLayout layout, IReadOnlyList<int>? sources = null)
    {
        var constructor = AbiType.ConstructorOf(record);
        create = ConstructorInvoker.Create(constructor);
        Layout = layout;
        Topic = layout.Topic;
        topicCount = 1 + layout.Fields.Count(field => field.Indexed);
        headSize = layout.Fields.Where(field => !field.Indexed).Sum(field => field.Type.HeadSize);
        fields = [.. constructor.GetParameters().Select((parameter, i) => Bind(sources?[i] ?? i, parameter.ParameterType))];
    }

    public EventLayout Layout { get; }

    public Hash Topic { get; }

    /// <summary>Differs whenever the same log would decode differently.</summary>
    public string Fingerprint => $"{Layout.Signature}/{topicCount}/{string.Join(',', fields.Select(source => source.InTopics ? -source.Offset : source.Offset))}";

    /// <exception cref="AbiException">The log does not have this layout.</exception>
    public object Decode(Log log)
    {
        if (log.TopicCount != topicCount)
            throw new AbiException($"it has {log.TopicCount} topics, and {topicCount} were expected");
        ReadOnlySpan<byte> topics = log.Topics, data = log.Data;
        if (data.Length < headSize)
            throw new AbiException("the data is too short");
        var budget = AbiReader.BudgetFor(data);
        var values = new object?[fields.Length];
        for (var i = 0; i < fields.Length; i++)
            values[i] = fields[i].Read(fields[i].InTopics ? topics : data, fields[i].Offset, ref budget);
        return create.Invoke(values.AsSpan());
    }

    private (AbiRead, bool, int) Bind(int position, Type target)
    {
        var field = Layout.Fields[position];
        var before = Layout.Fields.Take(position).Where(other => other.Indexed == field.Indexed);
        if (!field.Indexed)
            return (AbiReader.For(field.Type, target), false, before.Sum(other => other.Type.HeadSize));
        if (field.Type.IsHashedInTopic && target != typeof(Hash))
            throw new NotSupportedException($"'{field.Name}' is an indexed {field.Type}, so logs hold only its hash, and its value is needed");
        var type = field.Type.IsHashedInTopic ? AbiType.Of(typeof(Hash)) : field.Type;
        return (AbiReader.For(type, target), true, (1 + before.Count()) * AbiType.Word);
    }
}
