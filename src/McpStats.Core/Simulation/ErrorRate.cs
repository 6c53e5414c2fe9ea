namespace McpStats.Simulation;

/// <summary>How one method fared in a simulation. A figure that has no meaning for the method or the true means is null.</summary>
public sealed class ErrorRate : ResultRow
{
    private readonly Scorecard score;
    private readonly Scenario scenario;

    internal ErrorRate(string method, Scorecard score, Scenario scenario)
        : base(default) => (Method, this.score, this.scenario) = (method, score, scenario);

    public string Method { get; }

    /// <summary>The share of trials in which every interval held its true difference.</summary>
    public double? Coverage => score.Coverage.Mean;

    /// <summary>The share of trials in which some pair of equal means was called different.</summary>
    public double? FamilywiseErrorRate => score.Familywise.Mean;

    /// <summary>The mean share of a trial's significant pairs whose means are equal, taken as 0 where none is significant.</summary>
    public double? FalseDiscoveryRate => score.FalseDiscoveries.Mean;

    /// <summary>The mean share of the unequal pairs that were called different, in the right direction.</summary>
    public double? Power => score.Power.Mean;

    /// <summary>The share of trials in which some unequal pair was called different in the wrong direction.</summary>
    public double? WrongSignRate => score.WrongSign.Mean;

    /// <summary>Of a two-sided interval, in the units of the data.</summary>
    public double? MeanWidth => score.Width.Mean;

    /// <summary>Duncan's loss (4.14), summed over a trial's pairs.</summary>
    public double MeanLoss => score.Loss.Mean.GetValueOrDefault();

    /// <summary>The largest standard error of the five rates. It is at least 1 / Trials, since a rate that came out as 0 is not known to be 0.</summary>
    public double MonteCarloError =>
        new[] { score.Coverage, score.Familywise, score.FalseDiscoveries, score.Power, score.WrongSign }.Max(rate => Math.Max(rate.StandardError ?? 0, 1.0 / Trials));

    public double? MeanWidthError => score.Width.StandardError;

    public double MeanLossError => score.Loss.StandardError.GetValueOrDefault();

    /// <summary>The method as its own cmdlet names it, such as Tukey-Kramer.</summary>
    public string Description => score.Description;

    public int GroupCount => scenario.GroupCount;

    /// <summary>The mean count of a group. A property named Count would hide PowerShell's own.</summary>
    public double Replicates => scenario.Counts.Average();

    public double? VarianceRatio => scenario.VarianceRatio;

    public double DegreesOfFreedom => scenario.DegreesOfFreedom;

    /// <summary>The level given to those methods that take one; null if none of the simulation's does.</summary>
    public double? ConfidenceLevel { get; internal init; }

    public double LossRatio { get; internal init; }

    public int Trials { get; internal init; }
}
