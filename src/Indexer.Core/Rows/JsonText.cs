namespace Indexer.Core;

/// <summary>A JSON document, for a <c>jsonb</c> column. It must be valid, and must not hold <c>\u0000</c>.</summary>
public readonly record struct JsonText(string Text)
{
    public override string ToString() => Text;
}
