using McpStats.Numerics;

namespace McpStats.Experiments;

/// <summary>
/// A covariance of k means in the form diag(own) + LL′ + shared × 11′, so that no k × k matrix is formed.
/// </summary>
/// <param name="own">The variance that each mean has to itself.</param>
/// <param name="loadings">The rows of L.</param>
/// <param name="shared">The variance of an error that all the means have in common.</param>
internal sealed class MeanCovariance(double[] own, double[][] loadings, double shared = 0)
{
    public double Between(int i, int j)
    {
        double common = shared + Vectors.Dot(loadings[i], loadings[j], loadings[i].Length);
        return i == j ? own[i] + common : common;
    }

    public double OfDifference(int i, int j) => own[i] + own[j] + Vectors.SquaredDistance(loadings[i], loadings[j]);

    public double OfSum(double[] weights)
    {
        var combined = new double[loadings[0].Length];
        double variance = shared * Elementary.Square(weights.Sum());
        for (int i = 0; i < weights.Length; i++)
        {
            if (weights[i] != 0)
            {
                variance += weights[i] * weights[i] * own[i];
                Vectors.AddMultiple(combined, weights[i], loadings[i], combined.Length);
            }
        }

        return variance + Vectors.Dot(combined, combined, combined.Length);
    }
}
