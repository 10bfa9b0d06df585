using HotChocolate;

namespace Indexer.Api.Reading;

/// <summary>The errors that a client is meant to read. Each names the cause and the fix.</summary>
internal static class Refusal
{
    public const string BadInputCode = "BAD_INPUT";
    public const string LimitCode = "LIMIT_EXCEEDED";
    public const string UnauthenticatedCode = "UNAUTHENTICATED";
    public const string ExpiredCode = "CURSOR_EXPIRED";

    public static GraphQLException BadInput(string message) => Of(BadInputCode, message);

    public static GraphQLException Limit(string message) => Of(LimitCode, message);

    public static GraphQLException NoPast(string message) => Of("AS_OF_UNSUPPORTED", message);

    /// <summary>The same request may work later.</summary>
    public static GraphQLException Unavailable(string message) => Of("UNAVAILABLE", message);

    public static GraphQLException Of(string code, string message) =>
        new(new Error { Message = message }.WithCode(code));
}
