using System.Runtime.CompilerServices;
using McpStats.Experiments;
using McpStats.Numerics;
using static McpStats.Numerics.Elementary;

namespace McpStats.Intervals.Hierarchy;

/// <summary>
/// Neath and Cavanaugh's model: μᵢ ~ N(μ₀, τ²), with a prior that is flat in μ₀, τ and log σ. Given g = τ/σ the
/// posterior is known in closed form, so it is held as a mixture over a grid of g. Correlated means enter through
/// their independent components. Lengths are in units of s, from the centre of the means.
/// </summary>
internal sealed class HierarchicalModel
{
    /// <summary>Nodes this far below the peak, in logs, no longer count.</summary>
    private const double Depth = 40;

    private readonly double[] standardized;
    private readonly double errorDf;
    private readonly double gridScale;

    public HierarchicalModel(RotatedMeans means, AnalysisContext context)
    {
        Means = means;
        Unit = Math.Sqrt(means.Error.MeanSquare);
        standardized = Array.ConvertAll(means.Values, value => value / Unit);
        HierarchicalLimits.RequireSomethingToShrink(means, HierarchicalPrior.Normal);
        errorDf = Math.Min(means.Error.DegreesOfFreedom, StudentT.NormalLimit);
        gridScale = 1 / Math.Sqrt(means.Counts.Max());
        Step = 1 / Math.Sqrt(40 + 4 * GroupCount);
        Nodes = Scan(context);
        double peak = Nodes.Max(node => node.LogDensity);
        double total = Nodes.Sum(node => Math.Exp(node.LogDensity - peak));
        Weights = Array.ConvertAll(Nodes, node => Math.Exp(node.LogDensity - peak) / total);
        LogNormalizer = peak + Math.Log(total * Step);
    }

    public RotatedMeans Means { get; }

    public int GroupCount => standardized.Length;

    /// <summary>s, the root of the error mean square.</summary>
    public double Unit { get; }

    /// <summary>d = r + k − 2.</summary>
    public double DegreesOfFreedom => errorDf + GroupCount - 2;

    /// <summary>
    /// The grid's spacing: about two thirds of the least standard deviation that the position can have.
    /// </summary>
    public double Step { get; }

    public RatioNode[] Nodes { get; }

    /// <summary>The posterior probability of each node.</summary>
    public double[] Weights { get; }

    /// <summary>The log of the integral of the density over the position.</summary>
    public double LogNormalizer { get; }

    /// <summary>
    /// The posterior at g = sinh(position) / √(largest count). The density is even in the position and falls
    /// exponentially, so the midpoint rule from 0 converges geometrically. With vᵢ = g² + 1/nᵢ, and oᵢ = 1 for means
    /// that were not rotated, p(g) ∝ Πvᵢ^(−½) (Σoᵢ²/vᵢ)^(−½) A^(−d/2), where A = r + Σ(yᵢ − oᵢm)²/vᵢ.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public RatioNode At(double position)
    {
        double ratio = gridScale * Math.Sinh(position);
        double[] counts = Means.Counts;
        double[] ones = Means.Ones;
        double precision = 0;
        double centre = 0;
        double sumOfSquares = 0;
        double logDeterminant = 0;
        double weight = 0;
        double logWeight = 0;
        for (int i = 0; i < counts.Length; i++)
        {
            // Equal counts mostly stand together, which saves their logarithms.
            if (i == 0 || counts[i] != counts[i - 1])
            {
                weight = 1 / (ratio * ratio + 1 / counts[i]);
                logWeight = Math.Log(weight);
            }

            // The weighted least squares estimate m and its sum of squares, updated a component at a time.
            double gap = standardized[i] - ones[i] * centre;
            precision += weight * ones[i] * ones[i];
            centre += gap * (weight * ones[i] / precision);
            sumOfSquares += weight * gap * (standardized[i] - ones[i] * centre);
            logDeterminant += logWeight;
        }

        double logLikelihood = logDeterminant - Math.Log(precision) - DegreesOfFreedom * Log1p(sumOfSquares / errorDf);
        double logDensity = Math.Log(Math.Cosh(position)) + logLikelihood / 2;
        double errorVariance = (errorDf + sumOfSquares) / DegreesOfFreedom;
        return new RatioNode(position, ratio, logDensity, centre, 1 / precision, errorVariance);
    }

    /// <summary>One of the independent components at one node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ConditionalMean Component(int index, in RatioNode node)
    {
        double squaredRatio = node.Ratio * node.Ratio;
        double shrinkage = 1 / (1 + Means.Counts[index] * squaredRatio);
        double one = Means.Ones[index];
        return new ConditionalMean(
            shrinkage * one, shrinkage * (one * node.Centre - standardized[index]), shrinkage * squaredRatio);
    }

    /// <summary>One group at each of the <see cref="Nodes"/>.</summary>
    public ConditionalMean[] Group(int group) => Means.IsRotated
        ? Array.ConvertAll(Nodes, node => Combine(Means.Loadings(group), node))
        : Array.ConvertAll(Nodes, node => Component(group, node));

    /// <summary>Turns components back into groups, in the space given if they were rotated.</summary>
    [MethodImpl(Compile.Hot)]
    public double[] ToGroups(double[] components, double[] space)
    {
        if (!Means.IsRotated)
        {
            return components;
        }

        for (int group = 0; group < space.Length; group++)
        {
            space[group] = Vectors.Dot(Means.Loadings(group), components, components.Length);
        }

        return space;
    }

    /// <summary>The posterior mean of a function of the node.</summary>
    public double Average(Func<RatioNode, double> function) => AverageByIndex(index => function(Nodes[index]));

    /// <summary>The same for a function of the node's index.</summary>
    public double AverageByIndex(Func<int, double> function)
    {
        double sum = 0;
        for (int index = 0; index < Nodes.Length; index++)
        {
            sum += Weights[index] * function(index);
        }

        return sum;
    }

    [MethodImpl(Compile.Hot)]
    private ConditionalMean Combine(double[] weights, RatioNode node)
    {
        double loading = 0;
        double shift = 0;
        double ownVariance = 0;
        for (int index = 0; index < weights.Length; index++)
        {
            ConditionalMean component = Component(index, node);
            loading += weights[index] * component.Loading;
            shift += weights[index] * component.Shift;
            ownVariance += weights[index] * weights[index] * component.OwnVariance;
        }

        return new ConditionalMean(loading, shift, ownVariance);
    }

    /// <summary>
    /// Unequal counts can give the density two peaks, so the scan goes on to where it can only fall, which is past
    /// g² = Σ yᵢ² / (k − 2).
    /// </summary>
    private RatioNode[] Scan(AnalysisContext context)
    {
        double sumOfSquares = Vectors.Dot(standardized, standardized, GroupCount);
        double lastTurn = Math.Sqrt(2 * sumOfSquares / (GroupCount - 2) + 1 / Means.Counts.Min());
        double peak = double.NegativeInfinity;
        List<RatioNode> nodes = [];
        RatioNode node;
        do
        {
            context.Cancellation.ThrowIfCancellationRequested();
            node = At((nodes.Count + 0.5) * Step);
            nodes.Add(node);
            peak = Math.Max(peak, node.LogDensity);
        }
        while (node.Ratio < lastTurn || node.LogDensity > peak - Depth);

        return [.. nodes.Where(candidate => candidate.LogDensity > peak - Depth)];
    }
}
