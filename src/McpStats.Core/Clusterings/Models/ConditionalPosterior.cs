namespace McpStats.Clusterings.Models;

/// <summary>
/// The posterior of a parameter, or of the difference of two, under one clustering: Location + Scale × a standard
/// variate.
/// </summary>
internal readonly record struct ConditionalPosterior(double Location, double Scale, IVariate Variate);

/// <summary>A distribution with its centre near 0 and its spread near 1.</summary>
internal interface IVariate
{
    /// <summary>The probability above z if <paramref name="side"/> is 1, and below it if that is −1.</summary>
    double Tail(double z, int side);
}
