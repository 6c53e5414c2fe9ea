using McpStats.Experiments;
using McpStats.Overviews;

namespace McpStats.Tests.Support;

internal static class Analyses
{
    /// <summary>The lines of the experiment's analysis of variance.</summary>
    public static AnovaRow[] Anova(this Experiment experiment, AnalysisContext context) =>
        [.. new AnalysisOfVariance().Run(experiment, context)];
}
