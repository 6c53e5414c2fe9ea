using McpStats.Clusterings.Summaries;
using McpStats.Experiments;

namespace McpStats.Clusterings.Rows;

/// <summary>Makes the rows of the groups.</summary>
internal sealed class GroupRows(Posterior posterior)
{
    private readonly Marginals marginals = posterior.Marginals;
    private readonly Mixtures? underBest = posterior.UnderBest;

    public AveragedGroup[] All() => posterior.Context.MapInParallel("Averaging", posterior.Labels.Count, Row);

    private AveragedGroup Row(int group)
    {
        IMarginal averaged = marginals.Of(group);
        Mixture? best = underBest?.Of(group);
        return new AveragedGroup(posterior.Analysis)
        {
            Group = posterior.Labels[group],
            Observed = posterior.Observed(group),
            Estimate = posterior.Estimate(group),
            Lower = Limit(averaged, -1),
            Upper = Limit(averaged, 1),
            BestEstimate = underBest is null ? null : posterior.FromExpectation(underBest.Expectation(group)),
            BestLower = best is null ? null : Limit(best, -1),
            BestUpper = best is null ? null : Limit(best, 1),
            Method = posterior.Method,
            ConfidenceLevel = posterior.ConfidenceLevel,
            Quantity = posterior.Quantity.ToString(),
            Transform = posterior.Transform.Name(),
            Within = posterior.Within,
        };
    }

    private double Limit(IMarginal marginal, int side) => posterior.FromParameter(marginal.Limit(posterior.Tail, side));
}
