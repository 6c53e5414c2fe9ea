using System.Runtime.CompilerServices;
using McpStats.Comparisons;
using McpStats.Decisions;
using McpStats.Intervals;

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

    /// <summary>To rule a group out is to claim that it trails the best of the others.</summary>
    /// <param name="sign">1 if the highest mean is the best, and −1 if the lowest is.</param>
    public void AddBestGroups(BestGroup[] rows, int sign, Truth truth)
    {
        int[] bestFirst = [.. Enumerable.Range(0, rows.Length).OrderByDescending(group => sign * truth.Values[group])];
        Tally tally = default;
        for (int group = 0; group < rows.Length; group++)
        {
            BestGroup row = rows[group];
            int rival = group == bestFirst[0] ? bestFirst[1] : bestFirst[0];
            Decision decision = row.CouldBeBest ? Decision.Undecided : Decision.Less;
            tally.AddDecision(decision, sign * truth.StandardizedDifference(group, rival), Alternative.Less, lossRatio);
            tally.AddInterval(row.Lower, row.Upper, row.Upper - row.Lower, truth.Difference(group, rival));
        }

        AddDecisions(rows[0].Method, tally);
        coverage.Add(tally.Misses == 0);
        width.Add(tally.TotalWidth / rows.Length);
    }

    /// <summary>A test that all the means are equal names no pair, so it has no direction and no loss.</summary>
    public void AddOverallTest(string method, bool rejects, Truth truth)
    {
        Description = method;
        if (truth.Values.Min() < truth.Values.Max())
        {
            power.Add(rejects);
            return;
        }

        sawTrueNull = true;
        familywise.Add(rejects);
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
