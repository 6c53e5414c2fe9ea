using System.Runtime.CompilerServices;
using McpStats.Comparisons;
using McpStats.Decisions;

namespace McpStats.Simulation;

/// <summary>One method's verdicts and intervals, held against the truth over many trials.</summary>
internal sealed class Scorecard(double lossRatio)
{
    private Average coverage;
    private Average familywise;
    private Average falseDiscoveries;
    private Average power;
    private Average wrongSign;
    private Average width;
    private Average loss;

    // A rate of errors that could not have been made is null, where 0 would look like a finding.
    private bool sawTrueNull;
    private bool sawDifference;

    /// <summary>The Method of the rows that were scored.</summary>
    public string Description { get; private set; } = "";

    public Average Coverage => coverage;

    public Average Familywise => sawTrueNull ? familywise : default;

    public Average FalseDiscoveries => sawTrueNull ? falseDiscoveries : default;

    public Average Power => power;

    public Average WrongSign => sawDifference ? wrongSign : default;

    public Average Width => width;

    public Average Loss => loss;

    [MethodImpl(Compile.Hot)]
    public void AddPairs(PairTable table, Truth truth)
    {
        Tally tally = default;
        foreach ((int group, int versus) in table.Pairs())
        {
            PairFigures pair = table.Compare(group, versus);
            double tau = truth.StandardizedDifference(group, versus);
            tally.AddDecision(pair.Decide(table.Alternative), tau, table.Alternative, lossRatio);
            if (pair is { Lower: { } lower, Upper: { } upper })
            {
                double pairWidth = table.Limits is null ? 2 * pair.Margin : upper - lower;
                tally.AddInterval(lower, upper, pairWidth, truth.Difference(group, versus));
            }
        }

        AddDecisions(table.Method, tally);
        if (table.HasIntervals)
        {
            coverage.Add(tally.Misses == 0);
        }

        if (table.HasIntervals && table.Alternative == Alternative.TwoSided)
        {
            width.Add(tally.TotalWidth / tally.Comparisons);
        }
    }

    public Scorecard Merge(Scorecard other)
    {
        coverage.Merge(other.coverage);
        familywise.Merge(other.familywise);
        falseDiscoveries.Merge(other.falseDiscoveries);
        power.Merge(other.power);
        wrongSign.Merge(other.wrongSign);
        width.Merge(other.width);
        loss.Merge(other.loss);
        sawTrueNull |= other.sawTrueNull;
        sawDifference |= other.sawDifference;
        return this;
    }

    private void AddDecisions(string method, in Tally tally)
    {
        Description = method;
        sawTrueNull |= tally.Real < tally.Comparisons;
        sawDifference |= tally.Unequal > 0;
        familywise.Add(tally.FalseClaims > 0);
        falseDiscoveries.Add((double)tally.FalseClaims / Math.Max(1, tally.Claims));
        wrongSign.Add(tally.ReversedClaims > 0);
        loss.Add(tally.TotalLoss);
        if (tally.Real > 0)
        {
            power.Add((double)tally.RightClaims / tally.Real);
        }
    }
}
