using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding;

/// <summary>The headings by which a table of summaries is known: a count, a mean, and an SD or a standard error.</summary>
internal static class SummaryColumns
{
    // The first of each list that is present wins. Headings are compared by CommonNames.Letters.
    private static readonly string[] Counts = ["COUNT", "N"];
    private static readonly string[] Means = ["MEAN", "AVERAGE", "AVG"];
    private static readonly string[] Deviations = ["STANDARDDEVIATION", "SD", "STDDEV", "STDEV", "STD"];
    private static readonly string[] StandardErrors = ["STANDARDERROR", "SEM", "SE", "STDERR", "STDERROR", "SEMEAN"];

    public static bool ArePresent(ColumnFinder finder, DataRequest request)
    {
        TableHead head = finder.Head;
        if (request.Response.Length > 0 || request.Wide || Mean(head) < 0)
        {
            return false;
        }

        RefuseBenchmarkReport(finder);
        return Count(head) >= 0 && (Deviation(head) >= 0 || StandardError(head) >= 0);
    }

    public static int Count(TableHead head) => Find(head, Counts);

    public static int Mean(TableHead head) => Find(head, Means);

    public static int Deviation(TableHead head) => Find(head, Deviations);

    public static int StandardError(TableHead head) => Find(head, StandardErrors);

    private static int Find(TableHead head, string[] spellings)
    {
        string[] headings = Array.ConvertAll(head.Names, CommonNames.Letters);
        foreach (string spelling in spellings)
        {
            if (Array.IndexOf(headings, spelling) is >= 0 and int column)
            {
                return column;
            }
        }

        return -1;
    }

    /// <summary>In BenchmarkDotNet's report, a column N or Count is a parameter, and not the number of runs.</summary>
    private static void RefuseBenchmarkReport(ColumnFinder finder)
    {
        if (finder.Has("Method") && finder.Has("Error") && finder.Has("StdDev"))
        {
            throw new McpStatsException(
                "IncompleteSummary",
                $"{finder.Head.Source} is a report of BenchmarkDotNet, which does not say how many runs a mean is of.",
                "Add its CsvMeasurementsExporter, and analyse the rows whose Measurement_IterationStage is Result.")
            {
                Target = finder.Head.Origin.Target,
            };
        }
    }
}
