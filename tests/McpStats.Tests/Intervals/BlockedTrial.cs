using McpStats.Experiments;

namespace McpStats.Tests.Intervals;

/// <summary>
/// The trial of tests/References/shrinkage.R: six varieties in six blocks of three, with a covariate that differs much
/// between the varieties. Its adjusted means are strongly correlated, so effective counts describe them badly.
/// </summary>
internal static class BlockedTrial
{
    /// <summary>The linear model's F for the varieties, from R.</summary>
    public const double FRatio = 13.0169524066;

    private const string Varieties = "ABCABDCDEDEFAEFBCF";

    private static readonly double[] Covariate =
        [1.2, 2.9, 4.1, 0.7, 2.2, 5.6, 3.5, 6.3, 7.4, 5.1, 8.2, 9.9, 1.6, 7.7, 9.1, 2.4, 4.6, 10.3];

    private static readonly double[] Yields =
        [11.9, 13.1, 12.2, 13.4, 15.6, 16.1, 10.3, 13.9, 12.8, 15.2, 17.5, 22.9, 10.1, 14.6, 18.8, 15.0, 14.1, 22.6];

    public static Experiment Fit()
    {
        Factor variety = new("Variety", ["A", "B", "C", "D", "E", "F"], [.. Varieties.Select(label => label - 'A')]);
        Factor block = new("Block", ["1", "2", "3", "4", "5", "6"], [.. Yields.Select((_, plot) => plot / 3)]);
        return Experiment.FromRows(new Observations(variety, 0, Yields)
        {
            Blocks = [block],
            Covariates = [new Covariate("x", Covariate)],
        });
    }
}
