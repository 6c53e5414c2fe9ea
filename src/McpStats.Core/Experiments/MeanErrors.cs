namespace McpStats.Experiments;

/// <summary>
/// The sampling errors of a set of group means. Each kind of model has its own, and <see cref="GroupMeans"/> puts
/// them all behind one face. Variances are given as multiples of the mean square s² of <see cref="Reference"/>.
/// </summary>
internal abstract class MeanErrors
{
    /// <summary>
    /// The variance s² of one independent unit, and the df for a method that needs one df for all pairs.
    /// </summary>
    public abstract ErrorTerm Reference { get; }

    /// <summary>s² alone. In a mixed model that is much cheaper than its df.</summary>
    public virtual double UnitVariance => Reference.MeanSquare;

    /// <summary>Each group's number of independent units: its rows, unless they are subsamples.</summary>
    public abstract double[] Counts { get; }

    /// <summary>Whether the means are independent, each with the variance s² / count.</summary>
    public virtual bool AreIndependent => false;

    /// <summary>Whether every mean and contrast has the df of <see cref="Reference"/>.</summary>
    public virtual bool HaveOneDf => true;

    /// <summary>The model's own test that the groups' means are equal.</summary>
    public abstract FTest TestGroups();

    /// <summary>Cov(yᵢ, yⱼ) / s², which for i = j is the variance of one mean.</summary>
    public abstract double Covariance(int i, int j);

    /// <summary>Var(yᵢ − yⱼ) / s². It is called for every pair, often more than once.</summary>
    public abstract double DifferenceVariance(int i, int j);

    /// <summary>Var(Σ wᵢyᵢ) / s², for any weights.</summary>
    public abstract double SumVariance(double[] weights);

    /// <summary>The df of one mean.</summary>
    public virtual double MeanDf(int i) => Reference.DegreesOfFreedom;

    /// <summary>The df of yᵢ − yⱼ.</summary>
    public virtual double DifferenceDf(int i, int j) => Reference.DegreesOfFreedom;

    /// <summary>The df of Σ wᵢyᵢ.</summary>
    public virtual double SumDf(double[] weights) => Reference.DegreesOfFreedom;
}
