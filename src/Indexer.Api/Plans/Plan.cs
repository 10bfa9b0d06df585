using HotChocolate.Execution;
using HotChocolate.Execution.Processing;
using HotChocolate.Language;
using HotChocolate.Types;

namespace Indexer.Api.Plans;

/// <summary>A query that was parsed, validated and priced, with its variables. It holds no data.</summary>
internal sealed class Plan(ObjectType rootType, List<AskedField> roots)
{
    // Fragments let a short request name very many, and a plan keeps them in memory.
    private const int MostFields = 300;
    private const int MostLettersOfQueries = 32 * 1024;

    private volatile Run? last;

    /// <summary>Null for an operation that is better left to HotChocolate.</summary>
    public static Plan? Of(Operation operation, IVariableValueCollection variables)
    {
        if (operation.Kind != OperationType.Query)
            return null;
        var asked = AskedField.RootsOf(operation, new KeptVariables(variables));
        var describesSchema = asked.Exists(root => root.Field is null && !root.Selection.IsLeaf);
        return describesSchema || CountOf(asked) > MostFields ? null : new(operation.RootType, asked);
    }

    /// <summary>The answer's JSON. It throws unless every field has a value of its type.</summary>
    public async Task<ReadOnlyMemory<byte>> AnswerAsync(Resolution resolution)
    {
        var root = new Resolved(source: this, rootType) { Copies = 1 };
        await resolution.ResolveAsync(roots, [root]);
        return AnswerJson.Of(root, roots);
    }

    /// <summary>The statements of its last run, if no commit has been noticed since; else null.</summary>
    /// <param name="version">The <see cref="ChainWatcher.Version"/>.</param>
    public IReadOnlyList<Query>? QueriesAt(long version) =>
        last is { } run && run.Version == version ? run.Queries : null;

    public void Remember(List<Query> queries, long version) =>
        last = queries.Sum(query => query.Length) <= MostLettersOfQueries ? new(queries, version) : null;

    private static int CountOf(List<AskedField> fields) => fields.Sum(field => 1 + CountOf(field.Below));

    private sealed record Run(List<Query> Queries, long Version);
}
