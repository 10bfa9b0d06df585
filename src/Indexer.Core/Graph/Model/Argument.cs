namespace Indexer.Core.Graph;

/// <summary>An argument of a field.</summary>
public abstract record Argument(string Name, string Description, Scalar Scalar)
{
    /// <summary>True if it cannot be null. It can still be left out if it has a default.</summary>
    public bool IsRequired { get; init; }

    /// <summary>Its default, as GraphQL writes it.</summary>
    public string? Default { get; init; }

    /// <summary>The argument <c>by</c>, which picks a leaderboard's measure. The first member is the default.</summary>
    /// <param name="description">What each member means.</param>
    public static Argument<TMeasure> By<TMeasure>(string description)
        where TMeasure : struct, Enum =>
        new("by", "What to rank by.")
        {
            Scalar = Scalar.Enumeration(typeof(TMeasure), description),
            Default = GraphNames.Member(SnakeCase.Of(default(TMeasure))),
        };
}

/// <summary>An argument whose value is a <typeparamref name="T"/>.</summary>
public sealed record Argument<T>(string Name, string Description) : Argument(Name, Description, Scalar.Of(typeof(T)));

/// <summary>The arguments that a field was given.</summary>
/// <param name="textOf">An argument's value, as <see cref="Scalar.Normalize"/> gives it; null if it has none.</param>
public sealed class ArgumentValues(Func<Argument, string?> textOf)
{
    /// <summary>The type's default if the argument has no value.</summary>
    public T? Get<T>(Argument<T> argument) =>
        GraphValues.FromApi(textOf(argument), typeof(T)) is T value ? value : default;
}

/// <summary>
/// A field refuses its arguments. The client gets the message, which should name the cause and the fix.
/// </summary>
public sealed class BadArgumentException(string message) : Exception(message);
