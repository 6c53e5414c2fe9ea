using McpStats.Numerics;

namespace McpStats.Experiments.Designs;

/// <summary>The hypothesis that a model's fixed terms explain no more than a smaller set of them.</summary>
internal sealed record Hypothesis(LeastSquares Larger, LeastSquares Smaller)
{
    public int DegreesOfFreedom => Smaller.ResidualDf - Larger.ResidualDf;

    /// <summary>
    /// The F test against one error term. The sum of squares is added up directly, so that nothing cancels.
    /// </summary>
    public TermTest Against(ErrorTerm error)
    {
        double sumOfSquares = Vectors.SquaredDistance(Larger.Residuals, Smaller.Residuals);
        double ratio = sumOfSquares / DegreesOfFreedom / error.MeanSquare;
        return new TermTest(new FTest(ratio, DegreesOfFreedom, error.DegreesOfFreedom), sumOfSquares);
    }
}

/// <summary>The test of a hypothesis, and its sum of squares.</summary>
internal sealed record TermTest(FTest Test, double SumOfSquares);
