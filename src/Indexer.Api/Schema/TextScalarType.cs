using System.Text.Json;
using HotChocolate;
using HotChocolate.Features;
using HotChocolate.Language;
using HotChocolate.Text.Json;
using HotChocolate.Types;

namespace Indexer.Api.Schema;

/// <summary>A <see cref="Scalar"/> that travels as a string. A bare number is read as its digits.</summary>
internal sealed class TextScalarType : ScalarType<string>
{
    private readonly Scalar scalar;

    public TextScalarType(Scalar scalar)
        : base(scalar.Name)
    {
        this.scalar = scalar;
        Description = $"{scalar.Description} Write it as {scalar.Form}.";
    }

    public override ScalarSerializationType SerializationType =>
        ScalarSerializationType.String | ScalarSerializationType.Int;

    public override object CoerceInputLiteral(IValueNode valueLiteral) => Parse(valueLiteral.Value as string);

    public override object CoerceInputValue(JsonElement inputValue, IFeatureProvider context) =>
        Parse(inputValue.ToString());

    public override IValueNode InputValueToLiteral(JsonElement inputValue, IFeatureProvider context) =>
        new StringValueNode(Parse(inputValue.ToString()));

    protected override void OnCoerceOutputValue(string runtimeValue, ResultElement resultValue) =>
        resultValue.SetStringValue(runtimeValue);

    protected override IValueNode OnValueToLiteral(string runtimeValue) => new StringValueNode(runtimeValue);

    private string Parse(string? text) =>
        (text is null ? null : scalar.Normalize(text))
        ?? throw new LeafCoercionException(
            ErrorBuilder.New().SetMessage(scalar.Complaint()).SetCode(Refusal.BadInputCode).Build(),
            this
        );
}
