using MathNet.Numerics.Integration;
using McpStats.Experiments;
using McpStats.Numerics;
using static McpStats.Numerics.Elementary;

namespace McpStats.Intervals.Hierarchy;

/// <summary>
/// Under the normal prior, the posterior mean and equal-tailed interval of each group's mean and of μ₀, σ and τ, by
/// quadrature. Only the chances of being the highest and the lowest take random draws.
/// </summary>
internal sealed class HierarchicalMarginals(HierarchicalModel model, double level, int seed) : IMarginals
{
    /// <summary>A batch has a stream of its own, so that the result does not depend on the number of cores.</summary>
    private const int BatchSize = 1024;

    /// <summary>These give a probability a standard error of at most 0.002.</summary>
    private const int MostBatches = 64;

    /// <summary>These give it one of at most 0.006.</summary>
    private const int FewestBatches = 8;

    /// <summary>The batches times the groups, so that up to 50 groups get the most batches.</summary>
    private const int BatchBudget = 3200;

    /// <summary>Beyond this many df, σ is taken as known.</summary>
    private const double KnownVarianceLimit = 1e14;

    /// <summary>The order of the Gauss-Legendre rule on a panel of at most two steps of the grid.</summary>
    private const int PanelOrder = 10;

    private readonly double tail = (1 - level) / 2;
    private readonly double df = model.DegreesOfFreedom;
    private readonly GroupMeans means = model.Means.Source;

    // The positions between which the posterior lies.
    private readonly double start = Math.Max(0, model.Nodes[0].Position - model.Step);
    private readonly double end = model.Nodes[^1].Position + model.Step;

    public GroupPosterior[] Groups(AnalysisContext context)
    {
        Marginal[] marginals = context.MapInParallel("Intervals of the means", means.GroupCount, Group);
        return DrawExtremes(context).With(marginals);
    }

    public ParameterPosterior Parameters(AnalysisContext context) => new(Centre(), Sigma(), Tau(context));

    private static double SigmaScale(RatioNode node) => Math.Sqrt(node.ErrorVariance);

    private static double TauScale(RatioNode node) => node.Ratio * SigmaScale(node);

    private Marginal Centre()
    {
        double[] centres = Array.ConvertAll(model.Nodes, node => node.Centre);
        double[] variances = Array.ConvertAll(model.Nodes, node => node.CentreVariance);
        return StudentMixture(centres, variances).Times(model.Unit).Plus(model.Means.Centre);
    }

    private Marginal Sigma()
    {
        double typical = model.Average(SigmaScale);
        return Deviation(MeanOverScale() * typical, typical, SigmaBelow);

        double SigmaBelow(double limit) => model.Average(node => ChanceBelow(limit, SigmaScale(node)));
    }

    private Marginal Tau(AnalysisContext context)
    {
        double mean = means.GroupCount > 3
            ? MeanOverScale() * Integrate(TauScale, start, model.Step)
            : double.PositiveInfinity;
        double typical = Math.Exp(model.Average(node => Math.Log(TauScale(node))));
        return Deviation(mean, typical, limit => TauBelow(limit, context));
    }

    /// <summary>
    /// E √(d / χ²) = √(d/2) Γ((d − 1)/2) / Γ(d/2), in Stirling's form so that a large d keeps its digits.
    /// </summary>
    private double MeanOverScale()
    {
        double stirling = StirlingError((df - 1) / 2) - StirlingError(df / 2);
        return Math.Exp((df / 2 - 1) * Log1p(-1 / df) + 0.5 + stirling);
    }

    private Marginal Group(int group)
    {
        ConditionalMean[] given = model.Group(group);
        double[] variances =
            [.. given.Zip(model.Nodes, (mean, node) => mean.OwnVariance + Square(mean.Loading) * node.CentreVariance)];
        Marginal shift = StudentMixture(Array.ConvertAll(given, mean => mean.Shift), variances);
        return shift.Times(model.Unit).Plus(means.Centred[group]);
    }

    private ExtremeCounts DrawExtremes(AnalysisContext context)
    {
        ExtremeCounts extremes = new(Array.ConvertAll(means.Centred, mean => mean / model.Unit));
        int batchCount = Math.Clamp(BatchBudget / means.GroupCount, FewestBatches, MostBatches);
        int done = 0;
        context.InParallel(batchCount, batch =>
        {
            RandomStream random = new(seed, batch);
            HierarchicalDraws draws = new(model, new double[means.GroupCount], random);
            for (int draw = 0; draw < BatchSize; draw++)
            {
                context.Cancellation.ThrowIfCancellationRequested();
                extremes.Add(draws.Next((draw + random.NextUniform()) / BatchSize));
            }

            context.Report("Drawing from the posterior", (double)Interlocked.Increment(ref done) / batchCount);
        });
        return extremes;
    }

    /// <summary>
    /// A quantity that, given a node and σ, is normal with that node's centre and σ² times its variance.
    /// </summary>
    private Marginal StudentMixture(double[] centres, double[] variances)
    {
        double[] scales = [.. variances.Zip(model.Nodes, (variance, node) => Math.Sqrt(variance * node.ErrorVariance))];
        double mean = model.AverageByIndex(index => centres[index]);
        double typicalScale = Math.Exp(model.AverageByIndex(index => Math.Log(scales[index])));
        double guess = StudentT.UpperQuantile(tail, df);
        return new Marginal(mean, Limit(-1), Limit(1));

        double Limit(int side)
        {
            double step = side * typicalScale;
            return mean + step * Roots.OfIncreasing(t => Math.Log(tail / Beyond(mean + step * t, side)), guess, 0.1);
        }

        double Beyond(double limit, int side) =>
            model.AverageByIndex(index => StudentT.UpperTail(side * (limit - centres[index]) / scales[index], df));
    }

    /// <summary>A standard deviation, whose limits are sought on the log scale about a typical value.</summary>
    private Marginal Deviation(double mean, double typical, Func<double, double> chanceBelow)
    {
        return new Marginal(mean, Quantile(tail), Quantile(1 - tail)).Times(model.Unit);

        double Quantile(double probability) =>
            typical * Math.Exp(Roots.OfIncreasing(x => chanceBelow(typical * Math.Exp(x)) - probability, 0, 0.25));
    }

    /// <summary>P(scale × √(d / χ²) ≤ limit).</summary>
    private double ChanceBelow(double limit, double scale)
    {
        if (df > KnownVarianceLimit)
        {
            return scale <= limit ? 1 : 0;
        }

        return FisherF.UpperTail(Square(scale / limit), df, double.PositiveInfinity);
    }

    /// <summary>
    /// Given g, τ = gσ is as sharply known as σ, so this chance falls like a step where the scale passes the limit.
    /// The grid is too coarse for that, and the integral is taken on panels that are narrow there.
    /// </summary>
    private double TauBelow(double limit, AnalysisContext context)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        double edge = end;
        if (Excess(end) > 0)
        {
            edge = Math.Exp(Roots.OfIncreasing(x => Excess(Math.Min(end, Math.Exp(x))), Math.Log(end), 0.5));
        }

        double widthOfStep = Math.Min(1, edge) / Math.Sqrt(Math.Min(df, KnownVarianceLimit));
        return Integrate(node => ChanceBelow(limit, TauScale(node)), edge, widthOfStep / 2);

        double Excess(double position) => Math.Log(TauScale(model.At(position)) / limit);
    }

    /// <summary>
    /// The posterior mean of a function, on panels that start narrow at the edge and widen away from it.
    /// </summary>
    private double Integrate(Func<RatioNode, double> function, double edge, double firstWidth)
    {
        double sum = 0;
        foreach (double bound in (double[])[start, end])
        {
            double near = Math.Clamp(edge, start, end);
            for (double width = firstWidth; near != bound; width *= 2)
            {
                width = Math.Min(width, 2 * model.Step);
                double far = Math.Clamp(bound, near - width, near + width);
                sum += GaussLegendreRule.Integrate(Weighted, Math.Min(near, far), Math.Max(near, far), PanelOrder);
                near = far;
            }
        }

        return sum;

        double Weighted(double position)
        {
            RatioNode node = model.At(position);
            return Math.Exp(node.LogDensity - model.LogNormalizer) * function(node);
        }
    }
}
