using System.Runtime.InteropServices;
using System.Text;

namespace McpStats.Reports;

/// <summary>
/// Writes through a temporary file in the same folder, so that a failure leaves the old file whole.
/// A file that is replaced keeps its permissions, and a symbolic link keeps pointing at it.
/// </summary>
internal static class AtomicFile
{
    /// <summary>The number of links that Linux follows before it reports a loop.</summary>
    private const int MostLinks = 40;

    private const int BufferSize = 1 << 16;

    private static bool OnWindows => RuntimeInformation.IsOSPlatform(OSPlatform.Windows);

    /// <summary>Refuses early what writing would refuse after the work is done.</summary>
    public static void Check(string path, bool overwrite)
    {
        if (Directory.Exists(path))
        {
            throw new McpStatsException("UnwritableFile", $"'{path}' is a folder.", "Name a file in it.")
            {
                Target = path,
            };
        }

        string? folder = Path.GetDirectoryName(path);
        if (!Directory.Exists(folder))
        {
            throw new McpStatsException("FolderNotFound", $"The folder '{folder}' does not exist.", "Create it first.")
            {
                Target = folder,
            };
        }

        if (!overwrite && File.Exists(path))
        {
            throw new McpStatsException("FileExists", $"'{path}' exists already.", "Give -Force to replace it.")
            {
                Target = path,
            };
        }
    }

    /// <summary>Writes text, which is stored as UTF-8 without a byte order mark.</summary>
    public static void Write(string path, bool overwrite, Action<TextWriter> write)
    {
        Write(path, overwrite, (Stream stream) =>
        {
            UTF8Encoding encoding = new(encoderShouldEmitUTF8Identifier: false);
            using StreamWriter writer = new(stream, encoding, BufferSize, leaveOpen: true);
            write(writer);
        });
    }

    /// <summary>Writes bytes. The stream can seek, and <paramref name="write"/> may close it.</summary>
    public static void Write(string path, bool overwrite, Action<Stream> write)
    {
        Check(path, overwrite);
        string temporaryName = $".mcpstats-{Guid.NewGuid():N}.tmp";
        string? temporary = null;
        try
        {
            string target = LinkTarget(path) is null ? path : FollowLinks(path, MostLinks);
            bool replacing = overwrite && File.Exists(target);
            if (replacing && new FileInfo(target).Length == 0)
            {
                WriteInPlace(target, write);
                return;
            }

            temporary = Path.Combine(Path.GetDirectoryName(target)!, temporaryName);
            using (FileStream stream = replacing ? CreateLike(target, temporary) : new(temporary, FileMode.CreateNew))
            {
                write(stream);
                if (stream.CanWrite)
                {
                    stream.Flush(flushToDisk: true);
                }
            }

            if (replacing)
            {
                Replace(target, temporary);
            }
            else
            {
                File.Move(temporary, target);
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            string cause = temporary is null ? fault.Message : fault.Message.Replace(temporary, path);
            throw new McpStatsException("UnwritableFile", $"'{path}' could not be written: {cause}", fault)
            {
                Target = path,
            };
        }
        finally
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }
    }

    /// <summary>An empty file has nothing to lose, and it may be a pipe or a device, which must stay one.</summary>
    private static void WriteInPlace(string target, Action<Stream> write)
    {
        using MemoryStream content = new();
        write(content);
        File.WriteAllBytes(target, content.ToArray());
    }

    private static void Replace(string target, string temporary)
    {
        if (!OnWindows)
        {
            File.Replace(temporary, target, destinationBackupFileName: null);
            return;
        }

        // Windows replaces in two steps, and without a backup it loses the old file if the second fails.
        string backup = Path.ChangeExtension(temporary, ".old");
        try
        {
            File.Replace(temporary, target, backup);
        }
        catch (IOException) when (File.Exists(backup) && !File.Exists(target))
        {
            File.Move(backup, target);
            throw;
        }

        File.Delete(backup);
    }

    /// <summary>Creates an empty file with the mode of another. On Windows, replacing keeps the permissions.</summary>
    private static FileStream CreateLike(string model, string path)
    {
#if NET
        if (OperatingSystem.IsWindows())
        {
            return new FileStream(path, FileMode.CreateNew);
        }

        UnixFileMode mode = File.GetUnixFileMode(model);
        FileStreamOptions options = new()
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.ReadWrite,
            UnixCreateMode = mode,
        };
        FileStream stream = new(path, options);

        // The umask may have taken permissions away. File systems without modes report the same one for every file.
        if (File.GetUnixFileMode(stream.SafeFileHandle) != mode)
        {
            File.SetUnixFileMode(stream.SafeFileHandle, mode);
        }

        return stream;
#else
        if (OnWindows)
        {
            return new FileStream(path, FileMode.CreateNew);
        }

        // netstandard2.0 cannot set a mode, but a copy takes the mode of its source.
        File.Copy(model, path);
        return new FileStream(path, FileMode.Truncate);
#endif
    }

    /// <summary>
    /// The path without any link in it. The folders are resolved too, because ".." in a link starts from the folder
    /// that really holds the link. File.ResolveLinkTarget starts from the folder as it was spelt.
    /// </summary>
    private static string FollowLinks(string path, int linksLeft)
    {
        if (Path.GetDirectoryName(path) is not string parent)
        {
            return path;
        }

        string folder = FollowLinks(parent, linksLeft);
        string entry = Path.Combine(folder, Path.GetFileName(path));
        if (LinkTarget(entry) is not string link)
        {
            return entry;
        }

        if (linksLeft == 0)
        {
            throw new IOException("Its symbolic links form a loop.");
        }

        return FollowLinks(Path.GetFullPath(Path.Combine(folder, link)), linksLeft - 1);
    }

    /// <summary>What a symbolic link points at, or null for anything else.</summary>
    private static string? LinkTarget(string path)
    {
#if NET
        return new FileInfo(path).LinkTarget;
#else
        // The runtime of PowerShell 7.2 has this property. The .NET Framework cannot read a link.
        return (string?)typeof(FileInfo).GetProperty("LinkTarget")?.GetValue(new FileInfo(path));
#endif
    }
}
