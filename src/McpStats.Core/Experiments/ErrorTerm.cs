namespace McpStats.Experiments;

/// <summary>An estimate s² of the error variance, and its degrees of freedom r.</summary>
public readonly record struct ErrorTerm
{
    /// <summary>Below this, squares have lost digits to underflow.</summary>
    private const double SmallestMeanSquare = 1e-280;

    internal ErrorTerm(double meanSquare, double degreesOfFreedom)
    {
        MeanSquare = meanSquare;
        DegreesOfFreedom = degreesOfFreedom;
    }

    /// <summary>s².</summary>
    public double MeanSquare { get; }

    /// <summary>r, which is infinite for a variance that is known.</summary>
    public double DegreesOfFreedom { get; internal init; }

    internal double SumOfSquares => MeanSquare * DegreesOfFreedom;

    /// <summary>An error term from outside the data, such as a published analysis of variance.</summary>
    /// <exception cref="McpStatsException">The mean square is not positive, or there is less than one df.</exception>
    public static ErrorTerm Supplied(double meanSquare, double degreesOfFreedom)
    {
        bool isInRange = meanSquare is >= SmallestMeanSquare and <= 1 / SmallestMeanSquare;
        Require.That(isInRange, "MeanSquareError", "above 0 (from 1e-280 to 1e280)", meanSquare);
        return new ErrorTerm(meanSquare, Require.DegreesOfFreedom(degreesOfFreedom));
    }

    internal static ErrorTerm Estimated(double sumOfSquares, double degreesOfFreedom)
    {
        double meanSquare = sumOfSquares / degreesOfFreedom;
        if (degreesOfFreedom < 1)
        {
            throw NoDegreesOfFreedom();
        }

        if (!(meanSquare >= SmallestMeanSquare))
        {
            throw new McpStatsException(
                "NoVariation",
                "There is no variation to judge differences by: each group is constant (to 1e-140), "
                + "or the design fits the values exactly.");
        }

        return new ErrorTerm(meanSquare, degreesOfFreedom);
    }

    private static McpStatsException NoDegreesOfFreedom() => new(
        "NoErrorDegreesOfFreedom",
        "There are no degrees of freedom left to estimate the error.",
        $"Replicate the groups, fit fewer terms, or give {Mention.Option("MeanSquareError")} "
        + $"and {Mention.Option("DegreesOfFreedom")}.");
}
