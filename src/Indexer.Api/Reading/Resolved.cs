using HotChocolate.Execution.Processing;
using HotChocolate.Types;

namespace Indexer.Api.Reading;

/// <summary>An object of the answer, with the values of those of its fields that were resolved ahead.</summary>
internal sealed class Resolved(object source, ObjectType? type = null)
{
    private List<(Selection Selection, object? Value)>? fields;

    public object Source => source;

    public ObjectType? Type => type;

    /// <summary>How often the answer holds it: parents that have the same key share their rows.</summary>
    public long Copies { get; set; }

    public static bool IsAhead(Selection selection, Field field) => field.Load is not null || !selection.IsLeaf;

    /// <param name="value">An exception is thrown when the value is asked for, and so reported at its own path.</param>
    public void Set(Selection selection, object? value) => (fields ??= []).Add((selection, value));

    /// <summary>The one field of introspection that an object of ours has is <c>__typename</c>.</summary>
    public object? ValueOf(AskedField asked) => asked.Field is { } field ? ValueOf(asked.Selection, field) : type!.Name;

    public object? ValueOf(Selection selection, Field field)
    {
        if (!IsAhead(selection, field))
            return field.Read!(source);
        foreach (var (known, value) in fields!)
        {
            if (known == selection)
                return value is Exception failure ? throw failure : value;
        }
        return null;
    }
}
