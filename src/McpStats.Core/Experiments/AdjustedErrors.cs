namespace McpStats.Experiments;

/// <summary>The errors of means that a linear model with one error term has adjusted.</summary>
/// <param name="groupEffect">The groups' line in the analysis of variance, which takes another fit.</param>
internal sealed class AdjustedErrors(
    MeanCovariance covariance, double[] counts, ErrorTerm error, Func<TermEffect> groupEffect) : MeanErrors
{
    public override ErrorTerm Reference => error;

    public override double[] Counts => counts;

    public override FTest TestGroups()
    {
        int df = counts.Length - 1;
        return new FTest(groupEffect().SumOfSquares / df / error.MeanSquare, df, error.DegreesOfFreedom);
    }

    public override double Covariance(int i, int j) => covariance.Between(i, j);

    public override double DifferenceVariance(int i, int j) => covariance.OfDifference(i, j);

    public override double SumVariance(double[] weights) => covariance.OfSum(weights);
}
