using System.Runtime.CompilerServices;
using McpStats.Experiments;
using McpStats.Numerics;
using static McpStats.Numerics.Elementary;

namespace McpStats.Intervals;

/// <summary>
/// Neath and Cavanaugh's model: μᵢ ~ N(μ₀, τ²), with a prior flat in μ₀, τ and log σ. Given g = τ/σ the posterior is known in
/// closed form, so it is held as a mixture over a grid of g. Lengths are in units of s, from the grand mean.
/// </summary>
internal sealed class HierarchicalModel
{
    /// <summary>Nodes this far below the peak, in logs, no longer count.</summary>
    private const double Depth = 40;

    private readonly double[] standardized;
    private readonly double errorDf;
    private readonly double gridScale;

    public HierarchicalModel(GroupMeans adjusted, AnalysisContext context)
    {
        if (adjusted.GroupCount < 3)
        {
            throw new McpStatsException("TooFewGroups", "The hierarchical model needs at least three groups to learn how far they spread, and there are two. Use Get-TukeyInterval.");
        }

        Means = adjusted.AsIndependent(context);
        if (!(Means.FRatio < 1e200))
        {
            throw new McpStatsException("NoVariation", "The variation within groups is nothing beside that between them (F is above 1e200), so there is nothing to shrink. Use Get-TukeyInterval.");
        }

        Unit = Math.Sqrt(Means.Error.MeanSquare);
        double grandMean = Means.CentredGrandMean;
        standardized = Array.ConvertAll(Means.Centred, mean => (mean - grandMean) / Unit);
        errorDf = Math.Min(Means.Error.DegreesOfFreedom, StudentT.NormalLimit);
        gridScale = 1 / Math.Sqrt(Means.Counts.Max());
        Step = 1 / Math.Sqrt(40 + 4 * Means.GroupCount);
        Nodes = Scan(context);
        double peak = Nodes.Max(node => node.LogDensity), total = Nodes.Sum(node => Math.Exp(node.LogDensity - peak));
        Weights = Array.ConvertAll(Nodes, node => Math.Exp(node.LogDensity - peak) / total);
        LogNormalizer = peak + Math.Log(total * Step);
    }

    public GroupMeans Means { get; }

    /// <summary>s, the root of the error mean square.</summary>
    public double Unit { get; }

    /// <summary>d = r + k − 2.</summary>
    public double DegreesOfFreedom => errorDf + Means.GroupCount - 2;

    /// <summary>The grid's spacing, about two thirds of the least standard deviation that the position can have.</summary>
    public double Step { get; }

    public Node[] Nodes { get; }

    public double[] Weights { get; }

    /// <summary>The log of the integral of the density over the position.</summary>
    public double LogNormalizer { get; }

    /// <summary>
    /// The posterior at g = sinh(position) / √(largest count). The density is even in the position and falls exponentially,
    /// so the midpoint rule from 0 converges geometrically. With vᵢ = g² + 1/nᵢ, p(g) ∝ Πvᵢ^(−½) (Σ1/vᵢ)^(−½) A^(−d/2).
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public Node At(double position)
    {
        double ratio = gridScale * Math.Sinh(position), precision = 0, centre = 0, spread = 0, logDeterminant = 0;
        double[] counts = Means.Counts;
        double weight = 0, logWeight = 0;
        for (int i = 0; i < counts.Length; i++)
        {
            if (i == 0 || counts[i] != counts[i - 1])
            {
                weight = 1 / (ratio * ratio + 1 / counts[i]);
                logWeight = Math.Log(weight);
            }

            double gap = standardized[i] - centre;
            precision += weight;
            centre += gap * (weight / precision);
            spread += weight * gap * (standardized[i] - centre);
            logDeterminant += logWeight;
        }

        double logDensity = Math.Log(Math.Cosh(position)) + (logDeterminant - Math.Log(precision) - DegreesOfFreedom * Log1p(spread / errorDf)) / 2;
        return new Node(position, ratio, logDensity, centre, 1 / precision, (errorDf + spread) / DegreesOfFreedom);
    }

    /// <summary>Group <paramref name="i"/> at one node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public GroupGivenRatio Group(int i, in Node node)
    {
        double squaredRatio = node.Ratio * node.Ratio, shrinkage = 1 / (1 + Means.Counts[i] * squaredRatio);
        return new GroupGivenRatio(shrinkage, shrinkage * (node.Centre - standardized[i]), shrinkage * squaredRatio);
    }

    /// <summary>E(μᵢ − yᵢ).</summary>
    public double MeanShift(int i) => Average(node => Group(i, node).Shift);

    public double Average(Func<Node, double> function)
    {
        double sum = 0;
        for (int j = 0; j < Nodes.Length; j++)
        {
            sum += Weights[j] * function(Nodes[j]);
        }

        return sum;
    }

    /// <summary>Unequal counts can give the density two peaks, so the scan goes on to where it can only fall: past g² = Σ yᵢ² / (k − 2).</summary>
    private Node[] Scan(AnalysisContext context)
    {
        int k = standardized.Length;
        double lastTurn = Math.Sqrt(2 * Vectors.Dot(standardized, standardized, k) / (k - 2) + 1 / Means.Counts.Min());
        double peak = double.NegativeInfinity;
        List<Node> nodes = [];
        Node node;
        do
        {
            context.Cancellation.ThrowIfCancellationRequested();
            nodes.Add(node = At((nodes.Count + 0.5) * Step));
            peak = Math.Max(peak, node.LogDensity);
        }
        while (node.Ratio < lastTurn || node.LogDensity > peak - Depth);

        return [.. nodes.Where(candidate => candidate.LogDensity > peak - Depth)];
    }

    /// <summary>Given g = Ratio: σ² is ErrorVariance × d / χ², and μ₀ is normal about Centre with variance σ² × CentreVariance.</summary>
    internal readonly record struct Node(double Position, double Ratio, double LogDensity, double Centre, double CentreVariance, double ErrorVariance);

    /// <summary>Given g, σ and μ₀: μᵢ is normal about yᵢ + Shift + Shrinkage × (μ₀ − Centre) with variance σ² × OwnVariance.</summary>
    internal readonly record struct GroupGivenRatio(double Shrinkage, double Shift, double OwnVariance);
}
