using McpStats.Numerics;

namespace McpStats.Experiments;

/// <summary>
/// Means turned by the eigenvectors of their covariance σ²Σ into components that are independent. A prior that is the
/// same in every direction is unchanged by the turn, so a model for independent means takes these exactly.
/// </summary>
internal sealed class RotatedMeans
{
    /// <summary>The decomposition takes time as the cube of the groups: about half a minute for this many.</summary>
    public const int MaxCorrelatedGroups = 2000;

    /// <summary>A correlation below this is rounding error.</summary>
    private const double Negligible = 1e-10;

    /// <summary>
    /// For each group, its weight in each component; null if the components are the groups themselves.
    /// </summary>
    private readonly double[][]? loadings;

    /// <summary>Takes means that are independent, or are to be treated so, as they are.</summary>
    public RotatedMeans(IndependentMeans means)
    {
        Source = means.Source;
        Centre = means.CentredGrandMean;
        Values = Array.ConvertAll(means.Centred, mean => mean - Centre);
        Counts = means.Counts;
        Ones = Array.ConvertAll(Counts, _ => 1.0);
    }

    private RotatedMeans(GroupMeans means, SymmetricEigen eigen)
    {
        int k = means.GroupCount;
        Source = means;
        Centre = means.Centred.Average();
        double[] deviations = Array.ConvertAll(means.Centred, mean => mean - Centre);

        // The component that says most about the common level comes first, which keeps a running estimate of it stable.
        int[] order = [.. Enumerable.Range(0, k).OrderByDescending(index => Math.Abs(eigen.Basis[index].Sum()))];
        double[][] basis = Array.ConvertAll(order, index => eigen.Basis[index]);
        Values = Array.ConvertAll(basis, vector => Vectors.Dot(vector, deviations, k));
        Counts = Array.ConvertAll(order, index => 1 / eigen.Values[index]);
        Ones = Array.ConvertAll(basis, vector => vector.Sum());
        loadings = [.. Enumerable.Range(0, k).Select(group => Array.ConvertAll(basis, vector => vector[group]))];
    }

    public GroupMeans Source { get; }

    public bool IsRotated => loadings is not null;

    /// <summary>
    /// The level that the means were measured from before the turn, itself measured from their origin.
    /// </summary>
    public double Centre { get; }

    /// <summary>The components.</summary>
    public double[] Values { get; }

    /// <summary>A component has the variance σ² over its count, which is the reciprocal of an eigenvalue.</summary>
    public double[] Counts { get; }

    /// <summary>What each component gains when 1 is added to every mean.</summary>
    public double[] Ones { get; }

    /// <summary>s² and its df r.</summary>
    public ErrorTerm Error => Source.Errors.Reference;

    /// <summary>The exact components of any means.</summary>
    public static RotatedMeans Of(GroupMeans means, AnalysisContext context)
    {
        MeanErrors errors = means.Errors;
        if (errors.AreIndependent)
        {
            return new RotatedMeans(means.AsIndependent(context));
        }

        int k = means.GroupCount;
        double[] variances = [.. Enumerable.Range(0, k).Select(i => errors.Covariance(i, i))];
        if (AreUncorrelated(errors, variances, context))
        {
            return new RotatedMeans(new IndependentMeans(means, Array.ConvertAll(variances, variance => 1 / variance)));
        }

        if (k > MaxCorrelatedGroups)
        {
            throw new McpStatsException(
                "TooManyGroups",
                $"The posterior of each mean needs the covariance of all {Wording.Count(k)} adjusted means, "
                + $"and the limit for that is {Wording.Count(MaxCorrelatedGroups)} groups.",
                "Compare the pairs instead.");
        }

        double[][] covariance = context.MapInParallel(
            "The covariance of the means",
            k,
            i => Enumerable.Range(0, k).Select(j => errors.Covariance(i, j)).ToArray());
        return new RotatedMeans(means, new SymmetricEigen(covariance, context));
    }

    /// <summary>One group's weight in each component. Only for means that were rotated.</summary>
    public double[] Loadings(int group) => loadings![group];

    private static bool AreUncorrelated(MeanErrors errors, double[] variances, AnalysisContext context)
    {
        for (int i = 1; i < variances.Length; i++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            for (int j = 0; j < i; j++)
            {
                if (Math.Abs(errors.Covariance(i, j)) > Negligible * Math.Sqrt(variances[i] * variances[j]))
                {
                    return false;
                }
            }
        }

        return true;
    }
}
