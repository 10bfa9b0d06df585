using HotChocolate.Execution;
using HotChocolate.Execution.Processing;
using HotChocolate.Language;
using HotChocolate.Types;

namespace Indexer.Api.Plans;

/// <summary>A query that was parsed, validated and priced, with its variables. It holds no data.</summary>
internal sealed record Plan(ObjectType RootType, List<AskedField> Roots)
{
    // Fragments let a short request name very many, and a plan keeps them in memory.
    private const int MostFields = 300;

    /// <summary>Null for an operation that is better left to HotChocolate.</summary>
    public static Plan? Of(Operation operation, IVariableValueCollection variables)
    {
        if (operation.Kind != OperationType.Query)
            return null;
        var roots = AskedField.RootsOf(operation, new KeptVariables(variables));
        var describesSchema = roots.Exists(root => root.Field is null && !root.Selection.IsLeaf);
        return describesSchema || CountOf(roots) > MostFields ? null : new(operation.RootType, roots);
    }

    /// <summary>The answer's JSON. It throws unless every field has a value of its type.</summary>
    public async Task<ReadOnlyMemory<byte>> AnswerAsync(Resolution resolution)
    {
        var root = new Resolved(source: this, RootType) { Copies = 1 };
        await resolution.ResolveAsync(Roots, [root]);
        return AnswerJson.Of(root, Roots);
    }

    private static int CountOf(List<AskedField> fields) => fields.Sum(field => 1 + CountOf(field.Below));
}
