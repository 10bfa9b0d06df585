namespace Indexer.Api.Metadata;

/// <summary>The IPFS documents that rows point to.</summary>
internal static class MetadataSchema
{
    public static void Declare(GraphBuilder graph)
    {
        var metadata = graph
            .Table<MetadataRecord>(null, "Metadata")
            .Hides(document => new
            {
                document.Attempts,
                document.RetryAt,
                document.Problem,
                document.AttributeTypes,
                document.AttributeValues,
            })
            .Computes<string>(
                "image_path",
                "The image's CID and path, for a gateway's /ipfs/; null if it is not on IPFS.",
                row => $"indexer.ipfs_path({row[document => document.Image]})",
                nullable: true
            );
        metadata.Lists(
            graph.Record<MetadataAttribute>("A trait that a document lists."),
            "attributes",
            "Its attributes, in their order.",
            needs: document => document.Path,
            order: attribute => attribute.Place,
            [],
            (row, _) => AttributesOf(row)
        );
        metadata.Untyped.IsTimeless = true;
    }

    /// <summary>Makes a relation of each document that the protocols have declared.</summary>
    public static void RelateDocuments(GraphModel model)
    {
        var metadata = model.Of<MetadataRecord>();
        var path = metadata["path"].Of(RowRole.Related);
        foreach (var (entity, document) in DocumentsOf(model))
        {
            var link = new Link($"{path} = indexer.ipfs_path({document.Pointer.Of(RowRole.Own)})");
            entity.Relates(metadata, document.Name, Arity.One, link, document.Description);
        }
    }

    /// <summary>The stored columns that point to documents.</summary>
    public static IEnumerable<(Table Table, Column Column)> PointersOf(GraphModel model) =>
        from found in DocumentsOf(model)
        let table = found.Entity.Table
        let column = found.Document.Pointer.Declared
        where table is { Kind: not TableKind.View } && column is { ComputedSql: null }
        select (table, column);

    private static IEnumerable<(Entity Entity, Document Document)> DocumentsOf(GraphModel model) =>
        model.Entities.SelectMany(entity => entity.Fields.OfType<Document>().Select(document => (entity, document)));

    private static SqlText AttributesOf(SqlRow<MetadataRecord> row) =>
        $"""
            select place::int, nullif(trait_type, '') as trait_type, value
            from indexer.metadata document,
                 unnest(attribute_types, attribute_values) with ordinality attribute (trait_type, value, place)
            where document.path = {row[document => document.Path]}
            """;

    private sealed record MetadataAttribute(
        [Doc("Its place in the list, from 1.")] int Place,
        [Doc("What kind of trait it is; null if the document does not say.")] string? TraitType,
        [Doc("Its value. A number or a truth value is given as the document spells it.")] string Value
    );
}
