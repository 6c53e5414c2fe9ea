using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using McpStats.Tables;
using McpStats.Tables.Files;

namespace McpStats.PowerShell.Input;

/// <summary>Offers the column names of the file on the command line.</summary>
internal sealed class ColumnCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters)
    {
        string start = wordToComplete.Trim('\'', '"');
        return Columns(fakeBoundParameters)
            .Where(name => name.StartsWith(start, StringComparison.OrdinalIgnoreCase))
            .Select(name => new CompletionResult(AsArgument(name), name, CompletionResultType.ParameterValue, name));
    }

    private static string[] Columns(IDictionary bound)
    {
        try
        {
            using var shell = System.Management.Automation.PowerShell.Create(RunspaceMode.CurrentRunspace);
            var session = (SessionState)shell.AddScript("$ExecutionContext.SessionState").Invoke()[0].BaseObject;
            FileFormat format = ReaderSettings.Format(
                Texts("Worksheet").FirstOrDefault(), Texts("Delimiter").FirstOrDefault(), bound["Encoding"]);
            DataRequest request = new() { Wildcard = ReaderSettings.Wildcard };
            List<string> paths = FilePaths.Resolve(session, Texts("Path"), Texts("LiteralPath"));
            return paths.Count == 0 ? [] : TableFile.ColumnNames(paths[0], format, request);
        }
        catch (McpStatsException)
        {
            // The command will say what is wrong with the file when it runs.
            return [];
        }

        string[] Texts(string parameter) => [.. PSValues.Items(bound[parameter]).Select(PSValues.Text)];
    }

    private static string AsArgument(string name)
    {
        bool isWord = char.IsLetter(name[0]) && name.All(part => char.IsLetterOrDigit(part) || part is '_' or '.');
        return isWord ? name : $"'{CodeGeneration.EscapeSingleQuotedStringContent(name)}'";
    }
}
