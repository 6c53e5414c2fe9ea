namespace McpStats.Experiments;

/// <summary>The errors of means that a linear model with one error term has adjusted.</summary>
/// <param name="testGroups">The model's test of the groups, which takes another fit.</param>
internal sealed class AdjustedErrors(
    MeanCovariance covariance, double[] counts, ErrorTerm error, Func<FTest> testGroups) : MeanErrors
{
    public override ErrorTerm Reference => error;

    public override double[] Counts => counts;

    public override FTest TestGroups() => testGroups();

    public override double Covariance(int i, int j) => covariance.Between(i, j);

    public override double DifferenceVariance(int i, int j) => covariance.OfDifference(i, j);

    public override double SumVariance(double[] weights) => covariance.OfSum(weights);
}
