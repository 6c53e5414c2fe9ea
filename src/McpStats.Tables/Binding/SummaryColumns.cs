using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding;

/// <summary>
/// The columns of a table of summaries: a count, a mean, and a standard deviation or a standard error.
/// </summary>
internal sealed record SummaryColumns(int Count, int Mean, int Spread, bool HasStandardErrors)
{
    /// <summary>The place of a column that the table lacks.</summary>
    public const int Absent = -1;

    // The first of each list that is present wins. Headings are compared by CommonNames.Letters.
    private static readonly string[] Counts = ["COUNT", "N", "REPS", "REPLICATES", "SAMPLESIZE"];
    private static readonly string[] Means = ["MEAN", "AVERAGE", "AVG"];
    private static readonly string[] Deviations = ["STANDARDDEVIATION", "SD", "STDDEV", "STDEV", "STD"];
    private static readonly string[] StandardErrors = ["STANDARDERROR", "SEM", "SE", "STDERR", "STDERROR", "SEMEAN"];

    /// <summary>Whether the table has all that summaries need but the count.</summary>
    public bool LacksCount => this is { Count: Absent, Mean: not Absent, Spread: not Absent };

    public static bool ArePresent(ColumnFinder finder, DataRequest request)
    {
        if (request.Response.Length > 0 || request.Wide || finder.Head.Names.Length < 3)
        {
            return false;
        }

        RefuseBenchmarkReport(finder);
        return Of(finder.Head) is { Count: not Absent, Mean: not Absent, Spread: not Absent };
    }

    /// <summary>The mean and the spread may both name what was measured, as Mean (kg) and SD (kg) do.</summary>
    public static SummaryColumns Of(TableHead head)
    {
        string[] headings = Array.ConvertAll(head.Names, CommonNames.Letters);
        string measure = Find(headings, Means, "") == Absent ? Measure(head.Names) : "";
        int deviation = Find(headings, Deviations, measure);
        int spread = deviation == Absent ? Find(headings, StandardErrors, measure) : deviation;
        return new SummaryColumns(
            Find(headings, Counts, measure), Find(headings, Means, measure), spread, deviation == Absent);
    }

    /// <summary>The rest of the only heading that holds a word for the mean; otherwise empty.</summary>
    private static string Measure(string[] names)
    {
        List<string> measures = [];
        foreach (string name in names)
        {
            string[] words = name.ToUpperInvariant().Split(" ._()".ToCharArray());
            if (words.Count(Means.Contains) == 1)
            {
                measures.Add(CommonNames.Letters(string.Concat(words.Where(word => !Means.Contains(word)))));
            }
        }

        return measures is [string only] ? only : "";
    }

    private static int Find(string[] headings, string[] spellings, string measure)
    {
        foreach (string spelling in spellings)
        {
            string[] forms = [spelling, spelling + measure, measure + spelling];
            int column = Array.FindIndex(headings, forms.Contains);
            if (column != Absent)
            {
                return column;
            }
        }

        return Absent;
    }

    /// <summary>In BenchmarkDotNet's report, a column N or Count is a parameter, and not the number of runs.</summary>
    private static void RefuseBenchmarkReport(ColumnFinder finder)
    {
        if (finder.Has("Method") && finder.Has("Mean") && finder.Has("Error") && finder.Has("StdDev"))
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
