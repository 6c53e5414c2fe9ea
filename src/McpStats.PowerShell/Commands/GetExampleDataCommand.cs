using System.Management.Automation;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;

namespace McpStats.PowerShell.Commands;

/// <summary>Finds the example data that come with the module.</summary>
[Cmdlet(VerbsCommon.Get, "ExampleData"), OutputType(typeof(FileInfo))]
public sealed class GetExampleDataCommand : McpStatsCmdlet
{
    [Parameter(Position = 0), SupportsWildcards, ArgumentCompleter(typeof(ExampleFiles)), ValidateNotNullOrEmpty]
    public string[] Name { get; set; } = ["*"];

    private protected override void End()
    {
        string[] paths = [.. Name.SelectMany(Find).Distinct()];
        WriteObject(InvokeProvider.Item.Get(paths, force: true, literalPath: true), enumerateCollection: true);
    }

    /// <summary>A wildcard without a match is refused too, or the next command would get no file.</summary>
    private static string[] Find(string name)
    {
        string[] paths = ExampleFiles.Matching(name);
        if (paths.Length > 0)
        {
            return paths;
        }

        string[] names = Array.ConvertAll(ExampleFiles.All(), ExampleFiles.NameOf);
        string remedy = names.Length > 0
            ? $"The names are {string.Join(", ", names)}."
            : "This copy of the module has no examples/data folder. Install it again.";
        throw new McpStatsException("FileNotFound", $"No example data are named '{name}'.", remedy) { Target = name };
    }
}
