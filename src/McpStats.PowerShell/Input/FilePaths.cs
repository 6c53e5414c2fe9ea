using System.Management.Automation;

namespace McpStats.PowerShell.Input;

/// <summary>Paths as PowerShell means them: from its current location, with its drives and wildcards.</summary>
internal static class FilePaths
{
    /// <summary>Each file once, however many patterns match it.</summary>
    public static List<string> Resolve(SessionState session, string[] patterns, string[] literals)
    {
        List<string> paths = [.. Array.ConvertAll(literals, path => Literal(session, path))];
        foreach (string pattern in patterns)
        {
            paths.AddRange(Expand(session, pattern));
        }

        return [.. paths.Distinct()];
    }

    public static string Literal(SessionState session, string path)
    {
        try
        {
            string full = session.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            return provider.Name == "FileSystem" ? full : throw NotFound(path, $"'{path}' is not in the file system.");
        }
        catch (SessionStateException fault)
        {
            throw NotFound(path, $"'{path}' cannot be found: {fault.Message}");
        }
    }

    /// <summary>A file that has the very name, brackets and all, comes before a match.</summary>
    private static string[] Expand(SessionState session, string pattern)
    {
        string literal = Literal(session, pattern);
        if (File.Exists(literal))
        {
            return [literal];
        }

        // Tab puts a backtick before each bracket of a name.
        if (!WildcardPattern.ContainsWildcardCharacters(pattern))
        {
            return [Literal(session, WildcardPattern.Unescape(pattern))];
        }

        string[] files = Matches(session, pattern);
        if (files.Length == 0)
        {
            files = Matches(session, pattern.Replace("[", "`[").Replace("]", "`]"));
        }

        return files.Length > 0 ? files : throw NotFound(literal, $"No file matches '{literal}'.");
    }

    private static string[] Matches(SessionState session, string pattern)
    {
        try
        {
            // Excel keeps a file ~$name.xlsx beside a workbook that is open.
            return
            [
                .. session.Path.GetResolvedProviderPathFromPSPath(pattern, out _)
                    .Where(path => File.Exists(path) && Path.GetFileName(path) is not ['~', '$', ..])
                    .OrderBy(path => path, StringComparer.Ordinal),
            ];
        }
        catch (Exception fault) when (fault is SessionStateException or WildcardPatternException)
        {
            return [];
        }
    }

    private static McpStatsException NotFound(string path, string cause) =>
        new("FileNotFound", cause) { Target = path };
}
