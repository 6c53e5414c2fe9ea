using McpStats.Experiments;
using McpStats.Procedures;
using McpStats.Tests.Support;

namespace McpStats.Tests.Questions;

/// <summary>What the tests of this folder share. Their expected numbers come from References/questions.R.</summary>
internal static class Check
{
    public static void Column<TRow>(
        double[] expected, IEnumerable<TRow> rows, Func<TRow, double?> column, double absolute = 0)
    {
        double?[] actual = [.. rows.Select(column)];
        Assert.Equal(expected.Length, actual.Length);
        Assert.All(actual, (value, i) => Expect.Close(expected[i], value, 1e-8, absolute));
    }

    /// <summary>The kinds of the warnings that a run raises.</summary>
    public static string[] Warnings(Procedure procedure, Experiment experiment)
    {
        AnalysisContext context = new();
        procedure.Run(experiment, context);
        return [.. context.Warnings.Select(warning => warning.Kind)];
    }

    /// <summary>The groups and their values in reverse order, each value y changed to (y + shift) × scale.</summary>
    public static double[][] Reversed(this double[][] groups, double scale = 1, double shift = 0) =>
        [.. groups.Reverse().Select(group => group.Reverse().Select(value => (value + shift) * scale).ToArray())];

    /// <summary>An experiment in which each array holds one block's value for each group.</summary>
    public static Experiment InBlocks(params double[][] blocks)
    {
        var groups = Factor.FromLabels("G", blocks.SelectMany(block => block.Select((_, i) => $"G{i + 1}")));
        var block = Factor.FromLabels("B", blocks.SelectMany((values, i) => values.Select(_ => $"B{i + 1}")));
        return Experiment.FromRows(new(groups, 0, [.. blocks.SelectMany(values => values)]) { Blocks = [block] });
    }
}
