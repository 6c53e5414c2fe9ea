using McpStats.Numerics;

namespace McpStats.Experiments;

/// <summary>The errors of the means of a one-way layout, which are independent with the variances σ² / nᵢ.</summary>
internal sealed class IndependentErrors(double[] centred, double[] counts, ErrorTerm error) : MeanErrors
{
    public override ErrorTerm Reference => error;

    public override double[] Counts => counts;

    public override bool AreIndependent => true;

    /// <summary>Σ nᵢ (yᵢ − ȳ)².</summary>
    public double BetweenSumOfSquares()
    {
        double grandMean = Vectors.Dot(counts, centred, counts.Length) / counts.Sum();
        double sum = 0;
        for (int i = 0; i < counts.Length; i++)
        {
            sum += counts[i] * Elementary.Square(centred[i] - grandMean);
        }

        return sum;
    }

    public override FTest TestGroups()
    {
        int df = counts.Length - 1;
        return new FTest(BetweenSumOfSquares() / df / error.MeanSquare, df, error.DegreesOfFreedom);
    }

    public override double Covariance(int i, int j) => i == j ? 1 / counts[i] : 0;

    public override double DifferenceVariance(int i, int j) => 1 / counts[i] + 1 / counts[j];

    public override double SumVariance(double[] weights) =>
        weights.Select((weight, i) => weight * weight / counts[i]).Sum();
}
