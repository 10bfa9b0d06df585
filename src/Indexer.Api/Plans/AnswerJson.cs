using System.Buffers;
using System.Collections;
using System.Text.Encodings.Web;
using System.Text.Json;
using HotChocolate.Types;

namespace Indexer.Api.Plans;

/// <summary>Writes an answer that has no errors.</summary>
internal sealed class AnswerJson(Utf8JsonWriter json)
{
    private const int UsualBytes = 4096;

    private static readonly JsonWriterOptions Options = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        SkipValidation = true,
    };

    /// <summary>It throws for a field that has failed, or whose value is not of its type.</summary>
    public static ReadOnlyMemory<byte> Of(Resolved root, List<AskedField> fields)
    {
        var buffer = new ArrayBufferWriter<byte>(UsualBytes);
        using (var json = new Utf8JsonWriter(buffer, Options))
        {
            json.WriteStartObject();
            json.WritePropertyName("data"u8);
            new AnswerJson(json).WriteObject(root, fields);
            json.WriteEndObject();
        }
        return buffer.WrittenMemory;
    }

    private void WriteObject(Resolved source, List<AskedField> fields)
    {
        json.WriteStartObject();
        foreach (var asked in fields)
        {
            json.WritePropertyName(asked.Selection.ResponseName);
            Write(source.ValueOf(asked), asked.Selection.Type, asked);
        }
        json.WriteEndObject();
    }

    private void Write(object? value, IType type, AskedField asked)
    {
        switch (type, value)
        {
            case (NonNullType required, not null):
                Write(value, required.NullableType, asked);
                break;
            case (not NonNullType, null):
                json.WriteNullValue();
                break;
            case (ListType list, IEnumerable items):
                json.WriteStartArray();
                foreach (var item in items)
                    Write(item, list.ElementType, asked);
                json.WriteEndArray();
                break;
            case (_, Resolved source):
                WriteObject(source, asked.Below);
                break;
            case (EnumType members, string word):
                json.WriteStringValue(members.Values[GraphNames.Member(word)].Name);
                break;
            default:
                WriteScalar(value);
                break;
        }
    }

    private void WriteScalar(object? value)
    {
        switch (value)
        {
            case string text:
                json.WriteStringValue(text);
                break;
            case int number:
                json.WriteNumberValue(number);
                break;
            case long number:
                json.WriteNumberValue(number);
                break;
            case double number:
                json.WriteNumberValue(number);
                break;
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            case JsonElement element:
                element.WriteTo(json);
                break;
            default:
                throw new InvalidOperationException("A field's value is not of its type.");
        }
    }
}
