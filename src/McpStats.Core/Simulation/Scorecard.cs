using System.Runtime.CompilerServices;
using McpStats.Comparisons;
using McpStats.Decisions;

namespace McpStats.Simulation;

/// <summary>One method's verdicts and intervals, held against the truth over many trials.</summary>
internal sealed class Scorecard(Scenario scenario, double lossRatio)
{
    private Average coverage, familywise, falseDiscoveries, power, wrongSign, width, loss;

    // A rate of errors that could not have been made is null, where 0 would look like a finding.
    private bool sawTrueNull, sawDifference;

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
    public void Add(PairTable table, double[] trueMeans)
    {
        int pairs = 0, missed = 0, real = 0, found = 0, claims = 0, falseClaims = 0, reversed = 0;
        double totalWidth = 0, totalLoss = 0;
        foreach ((int group, int versus) in table.Pairs())
        {
            PairFigures pair = table.Compare(group, versus);
            Decision decision = pair.Decide(table.Alternative);
            double truth = trueMeans[group] - trueMeans[versus], tau = truth / Math.Sqrt(scenario.MeanVariances[group] + scenario.MeanVariances[versus]);
            Decision right = truth > 0 ? Decision.Greater : truth < 0 ? Decision.Less : Decision.Undecided;

            // A one-sided method's null hypothesis takes in the side that it does not test, and missing that side costs nothing.
            bool isReal = table.Alternative switch { Alternative.Greater => truth > 0, Alternative.Less => truth < 0, _ => truth != 0 };
            totalLoss += AdditiveLoss.Of(decision, tau, lossRatio) - (isReal ? 0 : Math.Abs(tau));
            totalWidth += 2 * pair.Margin;
            sawDifference |= truth != 0;
            pairs++;
            real += isReal ? 1 : 0;
            missed += truth < pair.Lower || truth > pair.Upper ? 1 : 0;
            if (pair.Significant)
            {
                claims++;
                found += decision == right ? 1 : 0;
                falseClaims += isReal ? 0 : 1;
                reversed += truth != 0 && decision != right ? 1 : 0;
            }
        }

        Description = table.Method;
        sawTrueNull |= real < pairs;
        familywise.Add(falseClaims > 0);
        falseDiscoveries.Add((double)falseClaims / Math.Max(1, claims));
        wrongSign.Add(reversed > 0);
        loss.Add(totalLoss);
        if (real > 0)
        {
            power.Add((double)found / real);
        }

        if (table.HasIntervals)
        {
            coverage.Add(missed == 0);
        }

        if (table.HasIntervals && table.Alternative == Alternative.TwoSided)
        {
            width.Add(totalWidth / pairs);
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
}
