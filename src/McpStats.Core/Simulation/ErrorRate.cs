namespace McpStats.Simulation;

/// <summary>
/// How one method fared in a simulation. A figure that has no meaning for the method or the true means is null.
/// </summary>
public sealed class ErrorRate : ResultRow
{
    private readonly Scorecard score;
    private readonly Scenario scenario;

    internal ErrorRate(string method, Scorecard score, Scenario scenario)
        : base(default)
    {
        Method = method;
        this.score = score;
        this.scenario = scenario;
    }

    /// <summary>The procedure's name in the catalogue.</summary>
    public string Method { get; }

    /// <summary>The share of trials in which every interval held its true difference.</summary>
    public double? Coverage => score.Coverage.Mean;

    /// <summary>The share of trials in which some pair of equal means was called different.</summary>
    public double? FamilywiseErrorRate => score.Familywise.Mean;

    /// <summary>The mean share of a trial's significant pairs whose means are equal, or 0 if it has none.</summary>
    public double? FalseDiscoveryRate => score.FalseDiscoveries.Mean;

    /// <summary>The mean share of the unequal pairs that were called different, in the right direction.</summary>
    public double? Power => score.Power.Mean;

    /// <summary>The share of trials in which some unequal pair was called different in the wrong direction.</summary>
    public double? WrongSignRate => score.WrongSign.Mean;

    /// <summary>Of a two-sided interval, in the units of the data, or of log variance.</summary>
    public double? MeanWidth => score.Width.Mean;

    /// <summary>Duncan's loss (4.14), summed over a trial's pairs. It is NaN for an F test.</summary>
    public double MeanLoss => score.Loss.Mean ?? double.NaN;

    /// <summary>
    /// The largest standard error of the five rates. It is at least 1 / Trials, since a rate that came out as 0 is not
    /// known to be 0.
    /// </summary>
    public double MonteCarloError =>
        new[] { score.Coverage, score.Familywise, score.FalseDiscoveries, score.Power, score.WrongSign }
            .Max(rate => Math.Max(rate.StandardError ?? 0, 1.0 / Trials));

    /// <summary>The standard error of MeanWidth.</summary>
    public double? MeanWidthError => score.Width.StandardError;

    /// <summary>The standard error of MeanLoss.</summary>
    public double MeanLossError => score.Loss.StandardError ?? double.NaN;

    /// <summary>The method as its own cmdlet names it, such as Tukey-Kramer.</summary>
    public string Description => score.Description;

    /// <summary>k.</summary>
    public int GroupCount => scenario.GroupCount;

    /// <summary>The mean count of a group. A property named Count would hide PowerShell's own.</summary>
    public double Replicates => scenario.Counts.Average();

    /// <summary>γ² of the drawn means; null where the true means are given.</summary>
    public double? VarianceRatio => scenario.VarianceRatio;

    /// <summary>The name of their <see cref="MeanDistribution"/>; null where the true means are given.</summary>
    public string? Distribution => VarianceRatio is null ? null : scenario.Distribution.ToString();

    /// <summary>Those of the error.</summary>
    public double DegreesOfFreedom => scenario.DegreesOfFreedom;

    /// <summary>The level given to those methods that take one; null if none of the simulation's does.</summary>
    public double? ConfidenceLevel { get; internal init; }

    /// <summary>The ratio by which MeanLoss is reckoned.</summary>
    public double LossRatio { get; internal init; }

    /// <summary>The number of simulated experiments.</summary>
    public int Trials { get; internal init; }
}
