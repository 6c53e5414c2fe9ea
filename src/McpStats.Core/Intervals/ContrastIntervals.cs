using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Numerics;
using McpStats.Procedures;

namespace McpStats.Intervals;

/// <summary>Intervals and p-values for contrasts of the means. In a mixed model each takes its own df.</summary>
public sealed record ContrastIntervals : ContrastProcedure<ContrastInterval>
{
    /// <summary>The family that the level holds for: Scheffe, Bonferroni, Lsd or Tukey.</summary>
    public ContrastMethod Method { get; init; }

    /// <summary>The level of the intervals.</summary>
    public double ConfidenceLevel { get; init; } = Defaults.ConfidenceLevel;

    /// <inheritdoc/>
    public override ProcedureDescription Description => new("Contrasts", "intervals for contrasts")
    {
        Literature = Method switch
        {
            ContrastMethod.Scheffe => [Papers.Scheffe],
            ContrastMethod.Tukey => [Papers.Tukey],
            _ => [],
        },
    };

    /// <inheritdoc/>
    public override void Validate(AnalysisContext context)
    {
        Require.ConfidenceLevel(ConfidenceLevel, context);
        Choices.Require(Method, nameof(Method));
        if (Method is ContrastMethod.Peb or ContrastMethod.WallerDuncan or ContrastMethod.DuncanBayes)
        {
            string procedure = Method == ContrastMethod.Peb ? nameof(PebContrastIntervals) : "ContrastDecisions";
            throw new McpStatsException(
                "InvalidArgument",
                $"{Mention.Option(nameof(Method), Method.ToString())} gives no p-values, so it has rows of its own.",
                $"Use {Mention.Procedure(procedure)}.")
            {
                Target = Method,
            };
        }

        base.Validate(context);
    }

    private protected override IEnumerable<ContrastInterval> Analyse(Experiment experiment, AnalysisContext context)
    {
        GroupMeans means = experiment.Means(context);
        Adjustment adjustment = Method switch
        {
            ContrastMethod.Scheffe => new Adjustment.Scheffe(ConfidenceLevel, means.GroupCount),
            ContrastMethod.Bonferroni => new Adjustment.Bonferroni(ConfidenceLevel, Contrasts.Count),
            ContrastMethod.Tukey => new Adjustment.Range(ConfidenceLevel, means.GroupCount),
            _ => new Adjustment.None(1 - ConfidenceLevel),
        };
        PairTable? pairs = Method == ContrastMethod.Tukey
            ? new TukeyIntervals { ConfidenceLevel = ConfidenceLevel }.Tabulate(means)
            : null;
        string method = pairs?.Method ?? (Method == ContrastMethod.Lsd ? "LSD" : Method.ToString());
        return ForEachContrast(means, Interval);

        ContrastInterval Interval(Contrast contrast, double[] weights)
        {
            Estimate estimate = means.Contrast(weights);

            // The adjustment applies to the estimate over this error, on these df.
            double error = estimate.StandardError;
            double df = estimate.DegreesOfFreedom;
            if (pairs is not null)
            {
                var sum = ContrastOfPairs.Of(pairs, weights, context);
                error = sum.PairError;
                df = EquivalentDf(sum, adjustment);
            }

            return new ContrastInterval(means, contrast.Name, method)
            {
                Estimate = contrast.Size * estimate.Value,
                StandardError = contrast.Size * estimate.StandardError,
                CriticalValue = adjustment.CriticalValue(df) * (error / estimate.StandardError),
                PValue = adjustment.PValue(estimate.Value / error, df),
                ConfidenceLevel = ConfidenceLevel,
                DegreesOfFreedom = df,
            };
        }
    }

    /// <summary>The one df that gives the contrast the same margin as its pairs do on their own df.</summary>
    private static double EquivalentDf(ContrastOfPairs sum, Adjustment adjustment)
    {
        if (sum.LeastDf == sum.MostDf)
        {
            return sum.LeastDf;
        }

        // The critical value rises with 1 / df, and nearly in a straight line.
        Func<double, double> criticalValue = adjustment.TabulatedCriticalValue();
        double inverse = Roots.OfIncreasing(Excess, guess: 1 / sum.MostDf, step: 1 / sum.LeastDf);
        return Math.Clamp(1 / inverse, sum.LeastDf, sum.MostDf);

        // The line is continued past the pairs' own df, so that rounding cannot leave it without a root.
        double Excess(double inverseDf)
        {
            double inside = Math.Clamp(inverseDf, 1 / sum.MostDf, 1 / sum.LeastDf);
            return criticalValue(1 / inside) - sum.Margin / sum.PairError + (inverseDf - inside);
        }
    }
}
