using McpStats.Intervals;
using McpStats.PowerShell.Input;
using McpStats.Tables;
using McpStats.Tables.Files;

namespace McpStats.PowerShell.Hosting;

/// <summary>
/// Analyses an example on a spare core while PowerShell is still importing the module. Most of the time of a first
/// answer goes to compiling the reader and the distributions, and the user's first command then finds that done.
/// </summary>
internal static class Rehearsal
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            // Nothing waits for it. A fault, as from a module without its examples, only ends the rehearsal.
            _ = Task.Run(Perform);
        }
    }

    private static void Perform()
    {
        AnalysisContext context = new();
        ExperimentReader reader = new(new DataRequest(), context);
        TableFile.Read(Path.Combine(ExampleFiles.Folder, "battery.csv"), new FileFormat(), reader, context);
        foreach (object row in new TukeyIntervals().Run(reader.Finish()[0].Build(), context))
        {
            GC.KeepAlive(row);
        }
    }
}
