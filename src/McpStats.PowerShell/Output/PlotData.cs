using System.Management.Automation;
using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.PowerShell.Input;
using McpStats.Reports.Journal;
using McpStats.Reports.Plots;
using McpStats.Tables;

namespace McpStats.PowerShell.Output;

/// <summary>
/// Rows of data for a plot: to be drawn by themselves, or behind the means that were estimated from them.
/// </summary>
internal sealed class PlotData
{
    private readonly ExperimentReader reader;
    private readonly PipedRows rows;

    public PlotData(DataRequest columns, AnalysisContext context)
    {
        reader = new ExperimentReader(columns with { KeepRows = true, Wildcard = ReaderSettings.Wildcard }, context);
        rows = new PipedRows(reader);
    }

    public void Add(PSObject row) => rows.Add(row);

    public List<Experiment> Experiments()
    {
        rows.Flush();
        return [.. reader.Finish().Select(pending => pending.Build())];
    }

    /// <summary>Each family's values by label. Every group that has a mean must have some.</summary>
    public static Dictionary<PairFamily, ILookup<string, double>> Behind(
        IEnumerable<MarkedMean> means, List<Experiment> experiments, CancellationToken cancellation)
    {
        Dictionary<PairFamily, ILookup<string, double>> values = [];
        foreach (IGrouping<PairFamily, MarkedMean> family in means.GroupBy(mean => mean.Family))
        {
            if (family.Key.Quantity != Quantity.Mean)
            {
                throw Mismatch(
                    "Observations can be drawn only behind means, not mean ranks or proportions.", "Leave out -Data.");
            }

            AnalysisName name = family.Key.Analysis;
            Experiment? experiment = experiments.Find(candidate => candidate.Analysis.By == name.By
                && (name.Response is null || candidate.Analysis.Response == name.Response));
            if (experiment?.Observations is not { } observations)
            {
                throw Mismatch(
                    $"-Data holds no observations of {Wording.Quote(name.ToString())}.",
                    "Give the analysis's own table of parameters as -Data. With rows or a file, give -Response and "
                    + "-Group as they were in the analysis, and name in -By its -By and -Within columns.");
            }

            values[family.Key] = ObservationPlot.ValuesOf(observations, experiment.Transform, cancellation);
            if (family.FirstOrDefault(mean => !values[family.Key].Contains(mean.Group)) is { } absent)
            {
                throw Mismatch(
                    $"-Data holds no observations of the group {Wording.Quote(absent.Group)}.",
                    "Give -Group as it was in the analysis.");
            }
        }

        return values;
    }

    private static McpStatsException Mismatch(string cause, string remedy) =>
        new("MixedInput", cause, remedy) { Target = "Data" };
}
