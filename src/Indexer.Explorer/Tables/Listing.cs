using Indexer.Core.Graph;

namespace Indexer.Explorer.Tables;

/// <summary>A protocol's table, with the names that the API gives it.</summary>
internal sealed class Listing
{
    private Listing(ConnectionField root, Core.Table table, bool isBuiltIn)
    {
        Protocol = root.Entity.Protocol!.Name;
        IsBuiltIn = isBuiltIn;
        Name = table.Name;
        Description = table.Description;
        IsHistory = table.Kind == Core.TableKind.History;
        IsView = table.Kind == Core.TableKind.View;
        Connection = root.Name;
        Relations = [.. root.Entity.Relations.Select(relation => relation.Name)];

        // What a row is about comes before where it came from.
        var names = new FieldNames(root.Entity);
        Fields =
        [
            .. from leaf in root.Entity.Leaves
            where table.Columns.Any(column => column.Name == leaf.Column)
            orderby table.OwnColumns.Any(column => column.Name == leaf.Column) descending
            select new ListedField(names[leaf], leaf.Column, leaf.Scalar),
        ];
    }

    public string Protocol { get; }

    public bool IsBuiltIn { get; }

    /// <summary>Its name in SQL, with its schema.</summary>
    public string Name { get; }

    public string Description { get; }

    public bool IsHistory { get; }

    public bool IsView { get; }

    /// <summary>The root field that lists its rows.</summary>
    public string Connection { get; }

    public IReadOnlyList<ListedField> Fields { get; }

    public IReadOnlyList<string> Relations { get; }

    public string LocalName => Core.SqlNames.LocalOf(Name);

    public string Href => $"/table/{Name}";

    /// <summary>Those of declared and plugged-in protocols first.</summary>
    public static IReadOnlyList<Listing> AllOf(GraphModel model) =>
        [
            .. from root in model.Roots.OfType<ConnectionField>()
            let table = root.Entity.Table
            where root.Entity.Protocol is not null && table is not null
            let isBuiltIn = model.Catalog.IsBuiltIn(table)
            orderby isBuiltIn, table.Name
            select new Listing(root, table, isBuiltIn),
        ];

    public bool Has(params IEnumerable<string> fields) => fields.All(name => Fields.Any(field => field.Name == name));
}
