using McpStats.Experiments;

namespace McpStats.Assumptions;

/// <summary>
/// Box and Cox's comparison of scales, over those that a <see cref="Transform"/> offers. The best scale is the one on
/// which the model with normal errors of one variance makes the original values likeliest.
/// </summary>
internal static class ScaleProfile
{
    /// <summary>
    /// Half the 95% point of chi-square on 1 df. A smaller gain in log likelihood could well be chance.
    /// </summary>
    private const double ClearGain = 1.92;

    /// <summary>
    /// A value that is this near to 0 or 100, as a share of the largest, has missed it only by rounding.
    /// </summary>
    private const double Rounding = 1e-13;

    /// <summary>The same experiment on a scale that fits clearly better than its own; null if there is none.</summary>
    public static Experiment? BetterScale(Experiment experiment, AnalysisContext context)
    {
        Observations rows = experiment.Observations!;
        double[] values = OriginalValues(rows, experiment.Transform);
        Observations original = rows with { Origin = 0, Centred = values };
        double halfStep = HalfStep(values);
        double errorDf = experiment.ResidualDf(context);

        // The warnings of these fits would repeat those of the experiment's own.
        AnalysisContext quiet = context.ForPart();
        Experiment? best = null;
        double toBeat = LogLikelihood(experiment) + ClearGain;
        foreach (Transform scale in ScalesFor(values).Where(scale => scale != experiment.Transform))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var candidate = Experiment.FromRows(original, scale, experiment.Analysis);

            // Values from 0 to 100 need not be percentages, so those scales must be clearly better than any other.
            double score = LogLikelihood(candidate) - (IsForPercentages(scale) && best is not null ? ClearGain : 0);
            if (score > toBeat)
            {
                best = candidate;
                toBeat = score;
            }
        }

        return best;

        // −(r / 2) log RSS, and the Jacobian that puts every scale's RSS into the original units.
        double LogLikelihood(Experiment onScale)
        {
            try
            {
                _ = onScale.ResidualDf(quiet);
                double sumOfSquares = onScale.Residuals(quiet).Sum(residual => residual * residual);
                double logSlope = values.Average(value => Math.Log(Slope(onScale.Transform, value, halfStep)));
                return errorDf * (logSlope - Math.Log(sumOfSquares) / 2);
            }
            catch (McpStatsException)
            {
                // A scale on which the model cannot be fitted is not one to recommend.
                return double.NegativeInfinity;
            }
        }
    }

    public static bool IsForPercentages(Transform scale) => scale is Transform.Arcsine or Transform.Logit;

    /// <summary>The scales that can take all these values, with those for percentages last.</summary>
    private static IEnumerable<Transform> ScalesFor(double[] values)
    {
        double least = values.Min();
        double most = values.Max();
        yield return Transform.None;
        if (least < 0)
        {
            yield break;
        }

        yield return least > 0 ? Transform.Log : Transform.LogPlusOne;
        yield return Transform.Sqrt;
        if (most <= 100)
        {
            yield return Transform.Arcsine;
        }

        if (least > 0 && most < 100)
        {
            yield return Transform.Logit;
        }
    }

    private static double[] OriginalValues(Observations rows, Transform transform)
    {
        double[] values = Array.ConvertAll(rows.Centred, centred => transform.Undo(rows.Origin + centred));
        double tolerance = Rounding * values.Max(Math.Abs);
        return Array.ConvertAll(values, value =>
        {
            double end = value < 50 ? 0 : 100;
            return Math.Abs(value - end) <= tolerance ? end : value;
        });
    }

    /// <summary>Half the usual gap between neighbouring values, which for counts is ½.</summary>
    private static double HalfStep(double[] values)
    {
        double[] distinct = [.. values.Distinct().OrderBy(value => value)];
        double[] gaps = [.. distinct.Skip(1).Select((value, i) => value - distinct[i]).OrderBy(gap => gap)];
        return gaps[gaps.Length / 2] / 2;
    }

    /// <summary>
    /// The derivative of the transformation. That of a root is infinite at the end of its range, so a value there
    /// takes the mean slope over the half step that would be rounded to it.
    /// </summary>
    private static double Slope(Transform scale, double value, double halfStep) => scale switch
    {
        Transform.Log => 1 / value,
        Transform.LogPlusOne => 1 / (1 + value),
        Transform.Sqrt when value == 0 => scale.Apply(halfStep) / halfStep,
        Transform.Sqrt => 0.5 / Math.Sqrt(value),
        Transform.Arcsine when value is 0 or 100 => scale.Apply(halfStep) / halfStep,
        Transform.Arcsine => 0.5 / Math.Sqrt(value * (100 - value)),
        Transform.Logit => 100 / (value * (100 - value)),
        _ => 1,
    };
}
