using System.Management.Automation;
using System.Reflection;

namespace McpStats.PowerShell.Hosting;

/// <summary>Words the core's options as parameters, and its procedures as the cmdlets that run them.</summary>
internal sealed class PromptVocabulary : Vocabulary
{
    public static PromptVocabulary Instance { get; } = new();

    public override string NameOfOption(string name, string? value) => value is null ? $"-{name}" : $"-{name} {value}";

    public override string NameOfProcedure(string name, string? optionName, string? value) =>
        optionName is null ? CmdletThatRuns(name) : $"{CmdletThatRuns(name)} {NameOfOption(optionName, value)}";

    private static string CmdletThatRuns(string procedure)
    {
        Type? type = Array.Find(
            typeof(PromptVocabulary).Assembly.GetExportedTypes(),
            candidate => candidate.GetCustomAttribute<RunsAttribute>()?.Procedure.Name == procedure);
        CmdletAttribute? cmdlet = type?.GetCustomAttribute<CmdletAttribute>();
        return cmdlet is null ? procedure : $"{cmdlet.VerbName}-{cmdlet.NounName}";
    }
}
