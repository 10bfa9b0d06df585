namespace Indexer.Declared.Events;

/// <summary>A declaration's contracts, in which its other parts look events and functions up.</summary>
internal sealed class ContractSet(IReadOnlyList<DeclaredContract> contracts)
{
    public IReadOnlyList<DeclaredContract> All => contracts;

    public DeclaredContract Named(Term name) =>
        name.Choose("a contract of this protocol", contracts, known => known.Name);

    /// <param name="term"><c>CONTRACT.EVENT</c>, where the event is a name or a signature.</param>
    public IReadOnlyList<DeclaredEvent> EventsNamed(Term term)
    {
        var (contract, name) = term.Split("CONTRACT.EVENT");
        return Named(contract).EventsNamed(name);
    }

    /// <summary>The configured contracts that a contract descends from; itself, if it is configured.</summary>
    public IEnumerable<DeclaredContract> RootsOf(DeclaredContract contract)
    {
        HashSet<DeclaredContract> ancestors = [];
        Climb([contract], ancestors);
        return contracts.Where(ancestor => ancestors.Contains(ancestor) && !ancestor.Kind.IsDiscovered);
    }

    /// <exception cref="ConfigurationException">Its factories form a cycle.</exception>
    public void RequireNoCycle(DeclaredContract contract) => Climb([contract], seen: []);

    private void Climb(List<DeclaredContract> path, HashSet<DeclaredContract> seen)
    {
        if (!seen.Add(path[^1]))
            return;
        foreach (var creation in path[^1].Declaration.CreatedBy)
        {
            var factory = Named(creation.Event.Split("CONTRACT.EVENT").Contract);
            if (path.IndexOf(factory) is >= 0 and var start)
            {
                var cycle = string.Join(
                    ", which is created by ",
                    path[start..].Append(factory).Select(link => link.Name)
                );
                throw creation.Event.Problem(
                    $"the factories form a cycle: {cycle}. One of them must be configured, with no \"createdBy\"."
                );
            }
            Climb([.. path, factory], seen);
        }
    }
}
