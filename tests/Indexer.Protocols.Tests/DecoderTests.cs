using System.Collections;
using System.Text;
using CsCheck;
using Indexer.Migrations;
using Nethereum.ABI.FunctionEncoding;
using Nethereum.ABI.Model;
using Hash = Indexer.Core.Hash;

namespace Indexer.Protocols.Tests;

/// <summary>Holds our decoder against Nethereum's, for every event that a protocol declares.</summary>
public sealed class DecoderTests
{
    private const int Cases = 100;

    private static readonly Dictionary<string, Type> Declared = Product
        .Catalog.Protocols.SelectMany(protocol => protocol.Definition.Events.Keys)
        .Select(key => key.Event)
        .Distinct()
        .ToDictionary(type => type.FullName!);

    public static TheoryData<string> Events => [.. Declared.Keys];

    [Theory]
    [MemberData(nameof(Events))]
    public void Our_decoder_reads_what_Nethereums_reads(string name)
    {
        var record = Declared[name];
        var layout = EventLayout.Of(Declared[name]);
        var ours = new EventDecoder(record, layout);
        var abi = new EventABI(layout.Name)
        {
            InputParameters =
            [
                .. layout.Fields.Select(
                    (field, i) => new Parameter(field.Type.ToString(), field.Name, i + 1) { Indexed = field.Indexed }
                ),
            ],
        };
        Assert.Equal("0x" + abi.Sha3Signature, ours.Topic.ToString());

        // CsCheck's own seed fixes only the first case, so the cases are drawn from one seeded stream.
        var fields = layout
            .Fields.Select(field =>
                field.Indexed && field.Type.IsHashedInTopic ? Values(AbiType.Of(typeof(Hash))) : Values(field.Type)
            )
            .ToList();
        var random = new PCG(1, 2024);
        for (var i = 0; i < Cases; i++)
        {
            var log = Logs.Of(Alice, layout, [.. fields.Select(field => field.Generate(random, null, out _))]);
            var decoded = ours.Decode(log);
            var theirs = new EventTopicDecoder().DecodeDefaultTopics(
                abi,
                [.. log.Topics.Select(topic => topic.ToString())],
                Hex.Encode(log.Data)
            );

            Assert.Equal(
                theirs.OrderBy(output => output.Parameter.Order).Select(output => Text(output.Result)),
                AbiType
                    .ConstructorOf(record)
                    .GetParameters()
                    .Select(parameter => Text(record.GetProperty(parameter.Name!)!.GetValue(decoded)!))
            );
        }
    }

    private static Gen<object> Values(AbiType type) =>
        type.Kind switch
        {
            AbiKind.Uint => Gen.OneOf(
                    Gen.Byte.Array[0, type.Size / 8],
                    Gen.Const(byte.MaxValue).Array[0, type.Size / 8]
                )
                .Select(bytes => (object)new BigInteger(bytes, isUnsigned: true)),
            AbiKind.Address => Gen.OneOf(Gen.Byte, Gen.Const((byte)0))
                .Array[Address.Size]
                .Select(bytes => (object)new Address(bytes)),
            AbiKind.Bool => Gen.Bool.Select(flag => (object)flag),
            AbiKind.FixedBytes => Gen.Byte.Array[Hash.Size].Select(bytes => (object)new Hash(bytes)),
            AbiKind.String => Gen.OneOf(Gen.Byte.Array[0, 100], Gen.String[0, 40].Select(Encoding.UTF8.GetBytes))
                .Select(bytes => (object)bytes),
            AbiKind.Bytes => Gen.Byte.Array[0, 100].Select(bytes => (object)bytes),
            AbiKind.Array => Values(type.Parts[0]).Array[0, 5].Select(items => (object)items),
            _ => throw new NotSupportedException($"Add a generator for {type}."),
        };

    private static string Text(object value) =>
        value switch
        {
            ChainText text => Encoding.UTF8.GetString(text.Bytes.Span),
            string text => Address.TryParse(text, out var address) ? address.ToString() : text,
            byte[] bytes => Hex.Encode(bytes),
            IEnumerable items => $"[{string.Join(", ", items.Cast<object>().Select(Text))}]",
            _ => value.ToString()!,
        };
}
