using System.Globalization;
using System.Text;
using McpStats.Experiments;
using McpStats.Tables;
using McpStats.Tables.Files;

namespace McpStats.Tests.Support;

/// <summary>Experiments for tests: from examples/data, from text, or from arrays.</summary>
internal static class Data
{
    public static string ExamplePath(string file) => Path.Combine(AppContext.BaseDirectory, "data", file);

    public static Experiment Example(string file, string response, string group, params string[] blocks) =>
        Read(ExamplePath(file), new DataRequest { Response = [response], Group = [group], Block = blocks, KeepRows = true }).Single().Build();

    public static GroupMeans Means(this Experiment experiment) => experiment.Means(new AnalysisContext());

    /// <summary>Each group's label, count and mean, as in "A 2 1.5; B 3 4".</summary>
    public static string Describe(this Experiment experiment) =>
        string.Join("; ", experiment.Summaries().Select(group => $"{group.Group} {group.Count} {group.Mean.ToString("G10", CultureInfo.InvariantCulture)}"));

    /// <summary>Groups labelled G1, G2 and so on.</summary>
    public static Experiment Samples(params double[][] groups) => new([.. groups.Select((_, i) => $"G{i + 1}")], [.. groups.Select(Moments.Of)]);

    /// <summary>Means labelled G1, G2 and so on.</summary>
    public static GroupMeans Figures(double[] means, double[] counts, ErrorTerm error) => new([.. means.Select((_, i) => $"G{i + 1}")], 0, means, counts, error);

    public static Experiment FromText(string text, DataRequest? request = null, AnalysisContext? context = null) =>
        FromBytes(Encoding.UTF8.GetBytes(text), request, context: context).Single().Build();

    public static IReadOnlyList<PendingExperiment> FromBytes(byte[] content, DataRequest? request = null, FileFormat? format = null, AnalysisContext? context = null)
    {
        string path = Path.GetTempFileName();
        try
        {
            File.WriteAllBytes(path, content);
            return Read(path, request, format, context);
        }
        finally
        {
            File.Delete(path);
        }
    }

    public static IReadOnlyList<PendingExperiment> Read(string path, DataRequest? request = null, FileFormat? format = null, AnalysisContext? context = null)
    {
        context ??= new AnalysisContext();
        ExperimentReader reader = new(request ?? new DataRequest(), context);
        TableFile.Read(path, format ?? new FileFormat(), reader, context);
        return reader.Finish();
    }
}
