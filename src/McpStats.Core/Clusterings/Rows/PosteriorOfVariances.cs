using McpStats.Clusterings.Models;
using McpStats.Clusterings.Summaries;
using McpStats.Experiments;

namespace McpStats.Clusterings.Rows;

/// <summary>A posterior of equal variances, whose parameters are the logs of the variances in standard units.</summary>
internal sealed class PosteriorOfVariances(
    SolvedModel solved, Experiment experiment, Moments[] groups, DirichletGibbs options, AnalysisContext context)
    : Posterior(solved, options, context)
{
    /// <summary>Beyond this the tails of F are lost to overflow, so a limit there stands for any larger one.</summary>
    private const double MostLog = 600;

    private readonly double unit = ((EqualVariances)solved.Model).Unit;

    public override AnalysisName Analysis => experiment.Analysis;

    public override IReadOnlyList<string> Labels => experiment.Labels;

    public override Quantity Quantity => Quantity.Variance;

    public override Transform Transform => experiment.Transform;

    public override double? Observed(int group) => groups[group].Count > 1 ? groups[group].Variance : null;

    public override double FromExpectation(double expectation) => unit / expectation;

    public override double FromParameter(double parameter) => unit * FromDifference(parameter);

    public override double FromDifference(double difference) => difference switch
    {
        > MostLog => double.PositiveInfinity,
        < -MostLog => 0,
        _ => Math.Exp(difference),
    };

    public override EqualityPair Row(in EqualityFigures figures, int group, int versus, SpikeAndSlab difference) =>
        new VarianceEquality(figures) { GroupVariance = Estimate(group), VersusVariance = Estimate(versus) };

    /// <summary>The log of a variance on ν df has a variance near 2 / ν.</summary>
    public override GroupMeans Compared()
    {
        double[] logVariances = [.. Labels.Select((_, group) => Math.Log(Estimate(group)))];
        double[] df = Array.ConvertAll(groups, group => Math.Max(1.0, group.Count - 1));
        return new GroupMeans(experiment.Labels, 0, logVariances, df, new ErrorTerm(2, double.PositiveInfinity))
        {
            Quantity = Quantity.Variance,
        };
    }
}
