using McpStats.Clusterings.Models;
using McpStats.Clusterings.Summaries;
using McpStats.Experiments;

namespace McpStats.Clusterings.Rows;

/// <summary>A posterior of equal means, whose parameters are the means in standard units.</summary>
internal sealed class PosteriorOfMeans(
    SolvedModel solved, IndependentMeans means, ModelAveraging options, AnalysisContext context)
    : Posterior(solved, options, context)
{
    private readonly EqualMeans model = (EqualMeans)solved.Model;
    private readonly double? threshold = options.Threshold;

    public override AnalysisName Analysis => means.Source.Analysis;

    public override IReadOnlyList<string> Labels => means.Source.Labels;

    public override Quantity Quantity => Quantity.Mean;

    public override Transform Transform => means.Source.Transform;

    public override string? Within => means.Source.Within;

    protected override CorrelatedMeans? Correlated => field ??= CorrelatedMeans.Of(means, Tail);

    public override double? Observed(int group) => means.Source.Origin + means.Centred[group];

    public override double FromExpectation(double expectation) => FromParameter(expectation);

    public override double FromParameter(double parameter) => means.Source.Origin + model.Unit * parameter;

    public override double FromDifference(double difference) => model.Unit * difference;

    public override EqualityPair Row(in EqualityFigures figures, int group, int versus, SpikeAndSlab difference)
    {
        double[] expectations = Solved.Solution.Means.Expectations;
        return new MeanEquality(figures)
        {
            GroupMean = Estimate(group),
            VersusMean = Estimate(versus),
            Difference = FromDifference(expectations[group] - expectations[versus]),
            Threshold = threshold,
            ProbabilityAbove = threshold is { } least ? difference.Above(least / model.Unit) : null,
        };
    }

    public override GroupMeans Compared() => means.Source;

    public override double? Bic(Pattern pattern) => model.Bic(pattern);

    public override DensityPoint[] Densities() => new DensityCurves(this, model.Unit).Points();

    protected override string MethodName() => means.Source.NameWithCommonDf(base.MethodName());
}
