namespace Indexer.Storage.Server;

/// <summary>A lock between processes, which the system frees when its holder dies.</summary>
internal static class FileLock
{
    public static async Task<IDisposable> TakeAsync(string path, CancellationToken cancel)
    {
        while (true)
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException failure) when (IsHeld(failure))
            {
                await Task.Delay(50, cancel);
            }
        }
    }

    // EWOULDBLOCK on Linux and on macOS, and Windows' sharing violation.
    private static bool IsHeld(IOException failure) => failure.HResult is 11 or 35 or unchecked((int)0x80070020);
}
