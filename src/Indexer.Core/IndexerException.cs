namespace Indexer.Core;

/// <summary>
/// A failure whose message names the cause and the fix, holds no secret, and is shown with no stack trace.
/// </summary>
public class IndexerException(string message, Exception? cause = null) : Exception(message, cause);

/// <summary>A failure that only a change to the configuration or the command line can mend.</summary>
public sealed class ConfigurationException(string message, Exception? cause = null) : IndexerException(message, cause);
