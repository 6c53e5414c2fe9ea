using McpStats.Clusterings.Models;
using McpStats.Clusterings.Summaries;
using McpStats.Experiments;

namespace McpStats.Clusterings;

/// <summary>The rows of a posterior of equal variances, whose parameters are logarithms.</summary>
internal sealed class VarianceResults(Fit fit, Experiment experiment, Moments[] groups, ClusteringProcedure options, AnalysisContext context)
    : ClusteringResults(fit, experiment.Analysis, experiment.Labels, options, context)
{
    /// <summary>Beyond this the tails of F are lost to overflow, so a limit there stands for any larger one.</summary>
    private const double MostLog = 600;

    private readonly double unit = ((EqualVariances)fit.Model).Unit;

    private protected override string Parameter => "Variance";

    private protected override double? Observed(int group) => groups[group].Count > 1 ? groups[group].Variance : null;

    private protected override double FromExpectation(double expectation) => unit / expectation;

    private protected override double FromParameter(double parameter) => unit * FromDifference(parameter);

    private protected override double FromDifference(double difference) => difference > MostLog ? double.PositiveInfinity : difference < -MostLog ? 0 : Math.Exp(difference);

    private protected override EqualityPair Row(in EqualityFigures figures, int group, int versus, SpikeAndSlab posterior) =>
        new VarianceEquality(figures) { GroupVariance = Estimate(group), VersusVariance = Estimate(versus) };
}
