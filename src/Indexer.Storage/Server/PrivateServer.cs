using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;

namespace Indexer.Storage.Server;

/// <summary>
/// A PostgreSQL of the indexer's own, on loopback, kept in a directory. Every process that opens the directory shares
/// one server, which stops when the last of them ends.
/// </summary>
public sealed class PrivateServer : IAsyncDisposable
{
    /// <summary>The name of its user, and of its database.</summary>
    public const string Name = "indexer";

    /// <summary>The setting for data that need not survive a crash of the machine.</summary>
    public const string NoSync = "fsync=off";

    private readonly string folder;
    private ServerLease? lease;
    private bool startedHere;

    private PrivateServer(string directory, ServerBinaries binaries)
    {
        folder = FolderIn(directory);
        PasswordFile = Path.Combine(directory, "pgpass");
        Binaries = binaries;
    }

    internal ServerBinaries Binaries { get; }

    public string DataDirectory => Path.Combine(folder, "data");

    public string LogFile => Path.Combine(folder, "server.log");

    /// <summary>In the format of libpq's PGPASSFILE.</summary>
    public string PasswordFile { get; }

    public int Port { get; private set; }

    /// <summary>It holds the password: never print it.</summary>
    public string ConnectionString =>
        $"Host=127.0.0.1;Port={Port};Username={Name};Password={Password};Database={Name};"
        + "SSL Mode=Disable;GSS Encryption Mode=Disable";

    /// <summary>A shell command that connects to it, with no secret in it.</summary>
    public string PsqlCommand =>
        $"PGPASSFILE='{PasswordFile.Replace("'", @"'\''", StringComparison.Ordinal)}' "
        + $"psql -h 127.0.0.1 -p {Port} -U {Name} {Name}";

    private string Password => File.ReadAllText(PasswordFile).Trim().Split(':')[^1];

    private string PortFile => Path.Combine(folder, "port");

    public static bool ExistsIn(string directory) => Directory.Exists(FolderIn(directory));

    /// <summary>Deletes a directory whose server has stopped.</summary>
    public static void Delete(string directory)
    {
        if (ExistsIn(directory))
            Directory.Delete(FolderIn(directory), recursive: true);
        Directory.Delete(directory, recursive: true);
    }

    /// <summary>Joins the directory's server, after making or starting it if need be.</summary>
    /// <param name="settings">Lines for a new server's postgresql.conf.</param>
    public static async Task<PrivateServer> OpenAsync(
        string directory,
        Action<string>? notice = null,
        IEnumerable<string>? settings = null,
        CancellationToken cancel = default
    )
    {
        directory = Path.TrimEndingDirectorySeparator(Path.GetFullPath(directory));
        PrivateServer? server = null;
        try
        {
            ServerAccount.CreatePassage(directory);
            using var turn = await FileLock.TakeAsync(Path.Combine(directory, "start.lock"), cancel);
            await MakeReachableAsync(directory, notice);
            var versionFile = Path.Combine(FolderIn(directory), "data", "PG_VERSION");
            int? major = File.Exists(versionFile)
                ? int.Parse(File.ReadAllText(versionFile), CultureInfo.InvariantCulture)
                : null;
            server = new(directory, await ServerBinaries.FindAsync(major, notice));
            if (!Directory.Exists(server.DataDirectory))
                await server.CreateAsync(settings ?? []);
            await server.JoinAsync(cancel);
            return server;
        }
        catch (Exception failure)
        {
            if (server is not null)
                await server.DisposeAsync();
            if (failure is IOException or UnauthorizedAccessException)
                throw new IndexerException(
                    $"The data directory {directory} cannot be used: "
                        + $"{failure.Message} Choose another, or run as the user who made it.",
                    failure
                );
            throw;
        }
    }

    /// <summary>A loopback port that nothing listens on: the preferred one if it is free.</summary>
    public static int FreePort(int preferred = 0)
    {
        using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        try
        {
            socket.Bind(new IPEndPoint(IPAddress.Loopback, preferred));
            return ((IPEndPoint)socket.LocalEndPoint!).Port;
        }
        catch (SocketException) when (preferred != 0)
        {
            return FreePort();
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (Interlocked.Exchange(ref lease, null) is { } held)
            await held.DisposeAsync();
        else if (startedHere && OperatingSystem.IsWindows())
            await Binaries.RunAsync("pg_ctl", "stop", "-D", DataDirectory, "-m", "fast");
    }

    private static string FolderIn(string directory) =>
        new DirectoryInfo(Path.Combine(directory, "postgres")) is var folder && folder.LinkTarget is { } target
            ? Path.GetFullPath(target, directory)
            : folder.FullName;

    // Under root the server is another user, to whom a folder such as /root is closed.
    private static async Task MakeReachableAsync(string directory, Action<string>? notice)
    {
        var parent = Path.GetDirectoryName(FolderIn(directory))!;
        if (parent != directory)
            ServerAccount.CreatePassage(parent);
        if (await ServerAccount.CanEnterAsync(parent))
            return;
        var reason =
            $"PostgreSQL does not run as root, and the user '{ServerAccount.Unprivileged}' cannot reach {parent}.";
        if (parent != directory || ExistsIn(directory))
            throw new IndexerException(
                $"{reason} Let others enter that folder and its parents (chmod o+x), or move the data directory."
            );
        ServerAccount.CreatePassage(ServerAccount.Home);
        var link = Directory.CreateSymbolicLink(
            FolderIn(directory),
            Path.Combine(ServerAccount.Home, $"data-{Guid.NewGuid():N}")
        );
        notice?.Invoke($"{reason} The data is kept in {link.LinkTarget}, and {link.FullName} links to it.");
    }

    private async Task CreateAsync(IEnumerable<string> settings)
    {
        await ServerAccount.CreateOwnAsync(folder);
        var password = RandomNumberGenerator.GetHexString(48, lowercase: true);
        Write(PasswordFile, $"127.0.0.1:*:*:{Name}:{password}\n", UnixFileMode.None);

        // It is made under another name, so that an interrupted start leaves no half-made database behind.
        string draft = DataDirectory + ".new",
            handover = Path.Combine(folder, "password");
        if (Directory.Exists(draft))
            Directory.Delete(draft, recursive: true);
        Write(handover, password, UnixFileMode.OtherRead | UnixFileMode.GroupRead);
        var made = await Binaries.RunAsync(
            "initdb",
            [
                "-D",
                draft,
                "-U",
                Name,
                "-E",
                "UTF8",
                "--locale=C",
                "-A",
                "scram-sha-256",
                "--pwfile",
                handover,
                .. settings.Where(line => line == NoSync).Select(_ => "--no-sync"),
            ]
        );
        File.Delete(handover);
        made.Require("The private PostgreSQL could not be made");
        File.AppendAllLines(
            Path.Combine(draft, "postgresql.conf"),
            [
                "listen_addresses = '127.0.0.1'",
                "unix_socket_directories = ''",
                "shared_buffers = 256MB",
                "max_wal_size = 4GB",
                "jit = off",
                "log_checkpoints = off",
                .. settings,
            ]
        );
        Directory.Move(draft, DataDirectory);
    }

    private async Task JoinAsync(CancellationToken cancel)
    {
        if (!OperatingSystem.IsWindows())
            lease = await ServerLease.TakeAsync(folder, Binaries);
        Port = File.Exists(PortFile) && ushort.TryParse(File.ReadAllText(PortFile), out var last) ? last : 0;
        if (!(await Binaries.RunAsync("pg_ctl", "status", "-D", DataDirectory)).Succeeded)
            await StartAsync();

        await using var connection = new NpgsqlConnection($"{ConnectionString};Database=postgres;Pooling=false");
        await connection.OpenAsync(cancel);
        await using var command = new NpgsqlCommand($"select 1 from pg_database where datname = '{Name}'", connection);
        if (await command.ExecuteScalarAsync(cancel) is null)
        {
            command.CommandText = $"create database {Name}";
            await command.ExecuteNonQueryAsync(cancel);
        }
    }

    private async Task StartAsync()
    {
        // Another program can take the port between our look and the server's bind.
        for (var attempt = 0; attempt < 3 && !startedHere; attempt++)
        {
            Port = FreePort(attempt == 0 ? Port : 0);
            File.WriteAllText(PortFile, $"{Port}");
            startedHere = (
                await Binaries.RunAsync(
                    "pg_ctl",
                    "start",
                    "-D",
                    DataDirectory,
                    "-w",
                    "-t",
                    "600",
                    "-l",
                    LogFile,
                    "-o",
                    $"-p {Port}"
                )
            ).Succeeded;
        }
        if (!startedHere)
            throw new IndexerException(
                "The private PostgreSQL did not start. "
                    + $"The end of {LogFile}:\n{string.Join('\n', File.ReadLines(LogFile).TakeLast(5))}"
            );
    }

    private static void Write(string path, string text, UnixFileMode others)
    {
        using var file = File.CreateText(path);
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite | others);
        file.Write(text);
    }
}
