using Npgsql;

namespace Indexer.Migrations.Added;

/// <summary>Makes and changes the tables of plugged-in and declared protocols, which have no migrations.</summary>
public static class AddedSchemas
{
    /// <summary>The database must have this build's format. Each protocol changes in one transaction.</summary>
    /// <param name="dropRemoved">Allows tables and columns that are no longer declared to be dropped.</param>
    /// <param name="notice">Told whom a change waits for, and what is left alone.</param>
    /// <exception cref="ConfigurationException">Something would be dropped. Then nothing was changed.</exception>
    public static async Task InstallAsync(
        Database database,
        bool dropRemoved,
        Action<string>? notice,
        CancellationToken cancel
    )
    {
        var catalog = database.Catalog;
        await using (var connection = await database.Pool.OpenConnectionAsync(cancel))
        {
            if (catalog.Added.Count == 0 && (await InstalledSchemas.ReadAsync(connection, cancel)).Count == 0)
                return;
        }

        await using var session = await DatabaseFormat.OpenLockedAsync(database, cancel);
        var installed = (await InstalledSchemas.ReadAsync(session, cancel)).ToDictionary(schema => schema.Protocol);
        List<SchemaPlan> plans =
        [
            .. catalog.Added.Select(protocol => new SchemaPlan(
                catalog,
                protocol,
                installed.GetValueOrDefault(protocol.Name)
            )),
        ];
        if (!dropRemoved && plans.SelectMany(plan => plan.Change.Removed).ToList() is [_, ..] removed)
            throw WouldDrop(removed);

        foreach (
            var unloaded in installed.Values.ExceptBy(catalog.Added.Select(protocol => protocol.Name), schema =>
                schema.Protocol
            )
        )
        {
            if (dropRemoved)
                await ApplyAsync(unloaded.Protocol, () =>
                    session.RunScriptAsync(SchemaPlan.DropScript(unloaded), cancel)
                );
            else
                notice?.Invoke(
                    $"The database holds the protocol {unloaded.Protocol}, which is no longer loaded. "
                        + "Its tables are left as they are, "
                        + "and catch up when it is back. --drop-removed drops them."
                );
        }
        foreach (var plan in plans.Where(plan => !plan.IsInstalled))
        {
            // Worked out first, since readers wait while the change is made.
            var steps = await plan.StepsAsync(session, cancel);
            await ApplyAsync(plan.Name, () => steps(cancel));
        }

        async Task ApplyAsync(string protocol, Func<Task> change)
        {
            try
            {
                await SchemaChange.ApplyAsync(database, session, change, notice, cancel);
            }
            catch (PostgresException refusal) when (!refusal.IsTransient)
            {
                throw Refused(protocol, refusal);
            }
        }
    }

    private static ConfigurationException WouldDrop(List<string> removed)
    {
        const int Named = 10;
        var more = removed.Count > Named ? $" and {removed.Count - Named} more" : "";
        return new(
            $"The database holds {string.Join(", ", removed.Take(Named))}{more}, "
                + "which the configuration no longer has. "
                + "Put that back, or pass --drop-removed to drop it. Nothing was changed."
        );
    }

    private static IndexerException Refused(string protocol, PostgresException refusal)
    {
        var advice = refusal.SqlState switch
        {
            PostgresErrorCodes.DuplicateTable =>
                "That table is not the indexer's. Move it, or give the protocol another name.",
            PostgresErrorCodes.DependentObjectsStillExist or PostgresErrorCodes.FeatureNotSupported =>
                "Drop the views that depend on it first.",
            _ => "For a plug-in, check its SQL.",
        };
        return new(
            $"The tables of {protocol} cannot be changed, and are as they were: {refusal.MessageText}. {advice}",
            refusal
        );
    }
}
