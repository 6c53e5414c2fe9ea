using McpStats.Experiments;
using McpStats.Numerics;

namespace McpStats.Intervals.Hierarchy;

/// <summary>
/// The robust model: y ~ N(μ, σ²Σ), and μᵢ = μ₀ + ω × Student's t. The prior is flat in μ₀, ω² and log σ, times
/// (ω² / (ω² + s²v))⁴, where s²v is half the average squared standard error of a difference. Lengths are in units of
/// s, from the median of the means.
/// </summary>
internal sealed class RobustModel
{
    /// <summary>
    /// The df of the t. Heavier tails shrink the bulk of the groups harder, which costs coverage when they form two
    /// clusters. It must be odd, for the way in which the chain draws its weights.
    /// </summary>
    public const int TailDf = 7;

    /// <summary>
    /// Single groups move slowly along an eigenvector whose variance is this many times their steps'.
    /// </summary>
    private const double SlowRatio = 3;

    /// <summary>The rows of P = Σ⁻¹; null if the means are independent.</summary>
    private readonly double[][]? precision;

    public RobustModel(RotatedMeans means, AnalysisContext context)
    {
        HierarchicalLimits.RequireSomethingToShrink(means, HierarchicalPrior.Robust);
        Means = means;
        int k = means.Values.Length;
        Unit = Math.Sqrt(means.Error.MeanSquare);
        Median = MathNet.Numerics.Statistics.Statistics.Median(means.Source.Centred);
        Observed = Array.ConvertAll(means.Source.Centred, mean => (mean - Median) / Unit);
        ErrorDf = Math.Min(means.Error.DegreesOfFreedom, StudentT.NormalLimit);

        // v = (tr Σ − 1′Σ1 / k) / (k − 1), which is 1/n for equal counts.
        TypicalVariance = means.Counts.Zip(means.Ones, (count, one) => (1 - one * one / k) / count).Sum() / (k - 1);
        OwnPrecisions = means.Counts;
        if (means.IsRotated)
        {
            precision = context.MapInParallel("The precision of the means", k, PrecisionRow);
            OwnPrecisions = [.. precision.Select((row, i) => row[i])];
            SlowDirections = [.. Enumerable.Range(0, k).Select(Direction).Where(IsSlow)];
        }

        PrecisionTimesOnes = TimesPrecision([.. Enumerable.Repeat(1.0, k)]);
        PrecisionTimesObserved = TimesPrecision(Observed);
        TotalPrecision = PrecisionTimesOnes.Sum();
    }

    /// <summary>τ / ω, where τ is the standard deviation of the true means.</summary>
    public static double TauPerScale => Math.Sqrt(TailDf / (TailDf - 2.0));

    public RotatedMeans Means { get; }

    public int GroupCount => Observed.Length;

    /// <summary>s, the root of the error mean square.</summary>
    public double Unit { get; }

    /// <summary>What <see cref="Observed"/> is measured from, itself measured from the origin of the means.</summary>
    public double Median { get; }

    /// <summary>y.</summary>
    public double[] Observed { get; }

    /// <summary>r.</summary>
    public double ErrorDf { get; }

    /// <summary>r + k − 3, which the posterior of σ has when ω / σ is known.</summary>
    public double DegreesOfFreedom => Means.Error.DegreesOfFreedom + GroupCount - 3;

    /// <summary>v.</summary>
    public double TypicalVariance { get; }

    /// <summary>The diagonal of P.</summary>
    public double[] OwnPrecisions { get; }

    /// <summary>P1.</summary>
    public double[] PrecisionTimesOnes { get; }

    /// <summary>Py.</summary>
    public double[] PrecisionTimesObserved { get; }

    /// <summary>1′P1.</summary>
    public double TotalPrecision { get; }

    /// <summary>The eigenvectors of P along which the data say little, such as that of a covariate's slope.</summary>
    public (double[] Vector, double Precision)[] SlowDirections { get; } = [];

    /// <summary>One row of P; null if the means are independent.</summary>
    public double[]? Precisions(int group) => precision?[group];

    /// <summary>
    /// The prior's factor (ω² / (ω² + s²v))⁴. Many groups that look alike would otherwise drive ω to zero, and take
    /// with them a group whose lead the noise has hidden. With σ in place of s, the factor would also pull σ down,
    /// and the intervals would be too short where the error has few df.
    /// </summary>
    public double PriorFactor(double squaredScale)
    {
        double share = squaredScale / (squaredScale + TypicalVariance);
        return Elementary.Square(share * share);
    }

    private double[] PrecisionRow(int group)
    {
        double[] weighted = [.. Means.Loadings(group).Zip(Means.Counts, (loading, count) => loading * count)];
        return [.. Enumerable.Range(0, GroupCount).Select(j => Vectors.Dot(weighted, Means.Loadings(j), GroupCount))];
    }

    private (double[] Vector, double Precision) Direction(int component)
    {
        double[] vector = [.. Enumerable.Range(0, GroupCount).Select(group => Means.Loadings(group)[component])];
        return (vector, Means.Counts[component]);
    }

    private bool IsSlow((double[] Vector, double Precision) direction)
    {
        double precisionOfSteps = direction.Vector.Zip(OwnPrecisions, (entry, own) => entry * entry * own).Sum();
        return precisionOfSteps > SlowRatio * direction.Precision;
    }

    private double[] TimesPrecision(double[] vector) => precision is null
        ? [.. vector.Zip(OwnPrecisions, (entry, own) => entry * own)]
        : Array.ConvertAll(precision, row => Vectors.Dot(row, vector, vector.Length));
}
