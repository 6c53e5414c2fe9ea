using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;

namespace McpStats.PowerShell.Input;

/// <summary>Finds the example data that come with the module, and completes their names at the prompt.</summary>
internal sealed class ExampleFiles : IArgumentCompleter
{
    /// <summary>The checkout and an installed module both have this assembly in module/bin/FRAMEWORK.</summary>
    public static string Folder => Path.GetFullPath(
        Path.Combine(typeof(ExampleFiles).Assembly.Location, "..", "..", "..", "..", "examples", "data"));

    /// <summary>The paths, in order of name. The page that describes the files is not one of them.</summary>
    public static string[] All()
    {
        if (!Directory.Exists(Folder))
        {
            return [];
        }

        return
        [
            .. Directory.GetFiles(Folder)
                .Where(path => Path.GetExtension(path) != ".md")
                .OrderBy(NameOf, StringComparer.OrdinalIgnoreCase),
        ];
    }

    public static string NameOf(string path) => Path.GetFileNameWithoutExtension(path);

    /// <summary>The paths whose name fits the pattern, with or without its extension.</summary>
    public static string[] Matching(string pattern)
    {
        WildcardPattern wildcard = new(pattern, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant);
        bool Fits(string path) => wildcard.IsMatch(NameOf(path)) || wildcard.IsMatch(Path.GetFileName(path));

        try
        {
            return Array.FindAll(All(), Fits);
        }
        catch (WildcardPatternException)
        {
            // A pattern with an open bracket fits nothing.
            return [];
        }
    }

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters)
    {
        return Matching(wordToComplete.Trim('\'', '"') + "*").Select(path => new CompletionResult(NameOf(path)));
    }
}
