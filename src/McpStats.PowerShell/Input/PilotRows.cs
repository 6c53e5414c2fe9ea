using System.Management.Automation;
using McpStats.Comparisons;
using McpStats.Planning;

namespace McpStats.PowerShell.Input;

/// <summary>
/// Reads a pilot for each analysis from its results: pairs, an analysis of variance or group summaries.
/// </summary>
internal sealed class PilotRows
{
    private const string Remedy =
        "Pipe in the pilot's rows from Get-AnovaTable or Measure-Group, or give -StandardDeviation.";

    private readonly Dictionary<AnalysisName, List<PSObject>> rowsOf = [];

    /// <summary>In the order in which they came.</summary>
    public List<AnalysisName> Analyses { get; } = [];

    public void Add(PSObject row)
    {
        AnalysisName analysis =
            row.BaseObject is ResultRow live ? AnalysisName.Of(live) : new ResultProperties(row).Analysis;
        if (!rowsOf.TryGetValue(analysis, out List<PSObject>? rows))
        {
            rows = [];
            rowsOf.Add(analysis, rows);
            Analyses.Add(analysis);
        }

        rows.Add(row);
    }

    public Pilot Read(AnalysisName analysis)
    {
        List<PSObject> rows = rowsOf[analysis];
        if (rows.TrueForAll(row => row.BaseObject is Pair))
        {
            Pilot[] pilots = [.. rows.Select(row => Pilot.Of((Pair)row.BaseObject)).Distinct()];
            return pilots is [Pilot only] ? only : throw Unusable("The piped pairs come from several experiments.");
        }

        List<ResultProperties> saved = rows.ConvertAll(row => new ResultProperties(row));
        if (saved.TrueForAll(row => row.Has("Source") && row.Has("MeanSquare")))
        {
            return FromAnova(analysis, saved) with { Transform = saved[0].Transform };
        }

        if (saved.TrueForAll(row => row.Has("Count") && row.Has("StandardDeviation")))
        {
            return Pilot.Of(analysis, saved.ConvertAll(CountAndDeviation)) with { Transform = saved[0].Transform };
        }

        throw Unusable(saved[0].Has("Versus")
            ? "Saved pairs, and the pairs of a clustering, do not hold the standard deviation of one replicate."
            : "The piped rows are not the results of a pilot.");
    }

    private static (double, double) CountAndDeviation(ResultProperties group)
    {
        double count = group.Number("Count");
        return (count, count == 1 ? 0 : group.Number("StandardDeviation"));
    }

    private static Pilot FromAnova(AnalysisName analysis, List<ResultProperties> rows)
    {
        List<ResultProperties> errors =
            rows.FindAll(row => row.Text("Source") == "Error" && row.OptionalNumber("FRatio") is null);
        if (errors.Count != 1)
        {
            throw Unusable($"An analysis of variance needs one row for the Error, and this has {errors.Count}.");
        }

        double df = errors[0].Number("DegreesOfFreedom");
        List<ResultProperties> terms = rows.FindAll(row => row.OptionalNumber("FRatio") is not null);
        if (terms.Exists(term => Math.Abs((term.OptionalNumber("ErrorDegreesOfFreedom") ?? df) / df - 1) > 1e-6))
        {
            throw new McpStatsException(
                "UnexpectedInput",
                "This analysis of variance tests some term against an error other than that of its Error row.",
                "Pipe in the pilot's pairs from Get-TukeyInterval, which know the error of the groups.")
            {
                Target = "InputObject",
            };
        }

        // With several terms, the rows do not say which one is the groups'.
        int? groupCount = terms.Count == 1 ? (int)terms[0].Number("DegreesOfFreedom") + 1 : null;
        return new Pilot(analysis, Math.Sqrt(errors[0].Number("MeanSquare")), df, groupCount);
    }

    private static McpStatsException Unusable(string cause) =>
        new("UnexpectedInput", cause, Remedy) { Target = "InputObject" };
}
