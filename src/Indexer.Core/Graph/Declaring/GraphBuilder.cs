using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;

namespace Indexer.Core.Graph;

/// <summary>
/// Collects what a protocol declares of its API. A table that is not declared here is served all the same, as a
/// connection that is named after it.
/// </summary>
public sealed class GraphBuilder
{
    private readonly GraphModel model;
    private readonly Protocol? protocol;

    internal GraphBuilder(GraphModel model, Protocol? protocol)
    {
        this.model = model;
        this.protocol = protocol;
    }

    /// <summary>An entity that is declared already, such as <see cref="Account"/> or <see cref="Activity"/>.</summary>
    public Entity<T> Of<T>() =>
        model.Typed.TryGetValue(typeof(T), out var entity)
            ? new(this, entity)
            : throw new InvalidOperationException($"{typeof(T).Name} is used before it is declared.");

    /// <summary>Declares the type of a table's rows.</summary>
    /// <param name="connection">The root field that lists them; null for none.</param>
    /// <param name="name">The type's name, if it is not the record's.</param>
    [SuppressMessage(
        "ApiDesign",
        "RS0027",
        Justification = "Only this overload is generic, so no call can bind to both."
    )]
    public Entity<T> Table<T>(string? connection, string? name = null) =>
        Typed<T>(Table(Core.Table.Of<T>(), connection, name ?? typeof(T).Name));

    /// <summary>Declares the type of any table's rows, with a record or without.</summary>
    /// <param name="connection">The root field that lists them; null for none.</param>
    public Entity Table(Table table, string? connection, string name)
    {
        var entity = EntityOf(table, name);
        model.Add(entity);
        if (connection is not null)
            model.Add(new ConnectionField(connection, entity));
        return entity;
    }

    /// <summary>Keeps a table out of the API. Other entities can still borrow its columns.</summary>
    public Entity<T> Unlisted<T>() => Typed<T>(EntityOf(Core.Table.Of<T>(), typeof(T).Name));

    /// <summary>Declares a type that no table holds. Its columns are the record's documented parameters.</summary>
    public Entity<T> Record<T>(string description)
    {
        var parameters = typeof(T).GetConstructors().Single().GetParameters();
        var columns = parameters.Select(parameter => new Column(typeof(T).GetProperty(parameter.Name!)!, parameter));
        var entity = new Entity(typeof(T).Name, description, table: null, columns) { Protocol = protocol };
        model.Add(entity);
        return Typed<T>(entity);
    }

    /// <summary>Adds a root field for a record that exists by its key alone, as an account does.</summary>
    public void Entry<T>(Entity<T> entity, string name, bool hasAsOf = true) =>
        model.Add(new EntryField(name, entity.Untyped, hasAsOf));

    /// <summary>Adds a root field that finds one row by any of some columns.</summary>
    /// <param name="alias">
    /// Another way to match one of them. It takes the values that were given, and the row to try.
    /// </param>
    public void Lookup<T>(
        Entity<T> entity,
        string name,
        string description,
        Expression<Func<T, object?>> by,
        Func<SqlRow<T>, SqlRow<T>, SqlText>? alias = null
    ) =>
        model.Add(
            new LookupField(name, description, entity.Untyped, entity.Columns(by))
            {
                Alias = alias is null ? null : new(alias(entity.Row, new(entity.Untyped, RowRole.Related))),
            }
        );

    /// <summary>Adds a ranked list. The entry's record starts with an <c>int Rank</c>.</summary>
    /// <param name="arguments">Those beyond the window, the chain and the page.</param>
    /// <param name="facts">What <paramref name="board"/> needs to know of the database.</param>
    public void Leaderboard<TEntry>(
        Entity<TEntry> entry,
        string name,
        string description,
        IReadOnlyList<Argument> arguments,
        Func<Ranking, Board> board,
        params IReadOnlyList<Fact> facts
    ) =>
        model.Add(
            new LeaderboardField(name, description, entry.Untyped, board) { Arguments = arguments, Facts = facts }
        );

    /// <summary>Adds a connection to the answer of <c>search</c>.</summary>
    /// <param name="condition">Takes the text, trimmed and in lower case, and the row to try.</param>
    public void Finds<T>(
        Entity<T> target,
        string name,
        string description,
        Func<SqlText, SqlRow<T>, SqlText> condition
    ) =>
        Of<Search>()
            .HasWhere(
                target,
                name,
                (search, row) => condition($"nullif(lower(btrim({search[asked => asked.Text]})), '')", row),
                description
            );

    /// <summary>
    /// Says that a table's rows are tokens too, so that the feed knows the symbol and decimals of amounts in them.
    /// </summary>
    public void AreTokens<T>(
        Entity<T> tokens,
        Expression<Func<T, Address>> address,
        Expression<Func<T, string?>> symbol,
        int decimals
    ) =>
        SharedGraph.AddTokens(
            model.Activity,
            tokens.Untyped,
            Selectors.Column(tokens.Untyped, address),
            Selectors.Column(tokens.Untyped, symbol).Of(RowRole.Related),
            $"{decimals}"
        );

    /// <summary>A <c>.sql</c> file that the protocol's assembly embeds under this name.</summary>
    public SqlScript Script(string name) =>
        new(SqlResource.Read((protocol?.GetType() ?? typeof(GraphBuilder)).Assembly, name));

    private Entity EntityOf(Table table, string name)
    {
        model.Declared.Add(table);
        return new(name, table.Description, table, table.Columns) { Protocol = protocol };
    }

    private Entity<T> Typed<T>(Entity entity)
    {
        model.Typed[typeof(T)] = entity;
        return new(this, entity);
    }
}
