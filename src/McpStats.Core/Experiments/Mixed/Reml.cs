using static McpStats.Experiments.Designs.DenseKernels;
using static McpStats.Numerics.Vectors;

namespace McpStats.Experiments.Mixed;

/// <summary>
/// Finds the ratios γ ≥ 0 that maximize the restricted likelihood. Fisher scoring brings them near, and solves a
/// balanced design in one step. Newton's method then settles the last digits.
/// </summary>
internal sealed class Reml(CrossProducts design, AnalysisContext context)
{
    private const int MaxIterations = 200;

    /// <summary>Converged: the next step would move the ratios by about 1e-10 of their standard errors.</summary>
    private const double Converged = 1e-20;

    /// <summary>
    /// A decrement below this that no longer falls fast has met rounding error, and counts as converged.
    /// </summary>
    private const double RoundingFloor = 1e-9;

    /// <summary>A Newton step this short is safe, and its gain may be too small for the deviance to show.</summary>
    private const double SafeStep = 1e-4;

    /// <summary>Within about one standard error of the maximum, the observed curvature is the better guide.</summary>
    private const double NewtonRange = 1;

    /// <summary>Scoring may shrink σ², and so raise the ratios, by at most this factor in a step.</summary>
    private const double MaxStretch = 1e3;

    private const double ShortestLength = 1e-8;

    /// <summary>The equations lose about as many digits as a ratio has, so past this too few would be left.</summary>
    private const double MaxRatio = 1e11;

    /// <summary>A search that fails with a ratio above this was heading for an error variance of zero.</summary>
    private const double RunawayRatio = 1e4;

    /// <summary>A smaller ratio is rounding error around zero.</summary>
    private const double SmallestRatio = 1e-13;

    /// <summary>
    /// With few df, the likelihood of an unbalanced design can have several peaks. So small a fit is cheap.
    /// </summary>
    private const int MaxDfForRestarts = 100;

    /// <summary>A restart sets this ratio for some terms, to look for a peak where the error is small.</summary>
    private const double HighRatio = 1e3;

    /// <summary>Two climbs whose deviances differ by less than this have found the same peak.</summary>
    private const double SamePeak = 1e-6;

    public LevelPrecision Maximize()
    {
        LevelPrecision start = new(Solve(Filled(1)), context);
        RandomTermChecks.RequireSeparable(start);
        (LevelPrecision best, bool converged) = Climb(start);
        if (!converged)
        {
            throw Failure(best.Equations.Ratios);
        }

        foreach (double[] ratios in Restarts())
        {
            MixedEquations restart = Solve(ratios);
            if (!double.IsFinite(restart.Deviance))
            {
                continue;
            }

            (LevelPrecision other, converged) = Climb(new LevelPrecision(restart, context));
            if (converged && other.Equations.Deviance < best.Equations.Deviance - SamePeak)
            {
                best = other;
            }
        }

        return best;
    }

    /// <summary>The refusal of a fit whose ratios have grown beyond what can be computed with.</summary>
    public static McpStatsException VanishingError(RandomLevels random, double[] ratios)
    {
        string name = random.Terms[Array.IndexOf(ratios, Largest(ratios))].Name;
        return new McpStatsException(
            "NotConverged",
            "The mixed model did not converge: the error variance falls towards zero beside that of "
            + $"{Wording.Quote(name)}. The random terms leave next to no variation among the rows.",
            $"If the rows repeat one another, keep one of each. "
            + $"Otherwise give {Mention.Option("Random")} fewer terms.")
        {
            Target = name,
        };
    }

    /// <summary>All ratios zero, all high, and each in turn high alone.</summary>
    private List<double[]> Restarts()
    {
        if (design.ResidualDf > MaxDfForRestarts)
        {
            return [];
        }

        List<double[]> starts = [Filled(0), Filled(HighRatio)];
        for (int term = 0; design.Random.TermCount > 1 && term < design.Random.TermCount; term++)
        {
            double[] ratios = Filled(0);
            ratios[term] = HighRatio;
            starts.Add(ratios);
        }

        return starts;
    }

    private double[] Filled(double ratio)
    {
        var ratios = new double[design.Random.TermCount];
        Array.Fill(ratios, ratio);
        return ratios;
    }

    /// <summary>Goes up to the nearest peak of the likelihood, or as far as it can.</summary>
    private (LevelPrecision End, bool Converged) Climb(LevelPrecision current)
    {
        double previous = double.PositiveInfinity;
        for (int iteration = 0; iteration < MaxIterations; iteration++)
        {
            context.Report("Estimating the variances", iteration / (iteration + 3.0));
            double[] ratios = current.Equations.Ratios;
            double[] scores = Scores(current.Equations);
            double[] gradient = Gradient(current, scores);
            if (RemlStep.From(ratios, gradient, current.Information()) is not { } scoring)
            {
                break;
            }

            double decrement = scoring.Decrement;
            if (decrement < Converged || (decrement < RoundingFloor && decrement > previous / 4))
            {
                return (current, true);
            }

            previous = decrement;
            bool isNear = decrement < NewtonRange;
            RemlStep? newton = isNear ? RemlStep.From(ratios, gradient, Curvature(current, scores)) : null;
            MixedEquations? next = newton is null ? Score(current, scoring) : TakeNewtonStep(current.Equations, newton);
            if (next is null || !double.IsFinite(next.Deviance) || Largest(next.Ratios) > MaxRatio)
            {
                break;
            }

            current = new LevelPrecision(next, context);
        }

        return (current, false);
    }

    /// <summary>v = ZᵀRy / σ.</summary>
    private static double[] Scores(MixedEquations equations)
    {
        var scores = new double[equations.Random.Count];
        AddMultiple(scores, 1 / Math.Sqrt(equations.ErrorVariance), equations.LevelResiduals);
        return scores;
    }

    /// <summary>The deviance's derivatives: tr Sᵢᵢ − vᵢᵀvᵢ.</summary>
    private static double[] Gradient(LevelPrecision precision, double[] scores)
    {
        var gradient = new double[precision.Traces.Length];
        for (int term = 0; term < gradient.Length; term++)
        {
            gradient[term] = precision.Traces[term] - precision.Random.Dot(term, scores, scores);
        }

        return gradient;
    }

    /// <summary>Its second derivatives: 2 vᵢᵀSᵢⱼvⱼ − ‖Sᵢⱼ‖² − vᵢᵀvᵢ · vⱼᵀvⱼ / ν.</summary>
    private double[][] Curvature(LevelPrecision precision, double[] scores)
    {
        RandomLevels random = design.Random;
        double[][] curvature = Matrix(random.TermCount, random.TermCount);
        for (int j = 0; j < curvature.Length; j++)
        {
            double[] product = precision.Multiply(j, scores);
            for (int i = 0; i < curvature.Length; i++)
            {
                double throughError = random.Dot(i, scores, scores) * random.Dot(j, scores, scores) / design.ResidualDf;
                curvature[i][j] = 2 * random.Dot(i, scores, product) - precision.SquaredNorms[i][j] - throughError;
            }
        }

        return curvature;
    }

    private MixedEquations? TakeNewtonStep(MixedEquations from, RemlStep step) =>
        step.Decrement < SafeStep ? Move(from, step, 1) : Shorten(from, step, 1);

    private MixedEquations? Score(LevelPrecision from, RemlStep step)
    {
        // Scoring is linear in the variances, not in their ratios, so the step is divided by the factor that σ² changes
        // by.
        double errorFactor = 1 - Dot(from.Traces, step.Change, 0, step.Change.Length) / design.ResidualDf;
        double length = step.ReachesZero ? 1 : 1 / Math.Max(errorFactor, 1 / MaxStretch);
        MixedEquations? best = Shorten(from.Equations, step, length);

        // A short step where Newton's method failed is on a flat or concave stretch, which scoring would only creep
        // over.
        while (best is not null && step.Decrement < NewtonRange && length < MaxStretch)
        {
            length *= 2;
            MixedEquations further = Move(from.Equations, step, length);
            if (!(further.Deviance < best.Deviance))
            {
                break;
            }

            best = further;
        }

        return best;
    }

    /// <summary>Halves a step until it lowers the deviance; null if none does.</summary>
    private MixedEquations? Shorten(MixedEquations from, RemlStep step, double length)
    {
        for (; length > ShortestLength; length /= 2)
        {
            MixedEquations next = Move(from, step, length);
            if (next.Deviance < from.Deviance)
            {
                return next;
            }
        }

        return null;
    }

    private MixedEquations Move(MixedEquations from, RemlStep step, double length)
    {
        var ratios = new double[step.Change.Length];
        for (int term = 0; term < ratios.Length; term++)
        {
            double ratio = from.Ratios[term] + length * step.Change[term];
            ratios[term] = ratio < SmallestRatio ? 0 : ratio;
        }

        return Solve(ratios);
    }

    private MixedEquations Solve(double[] ratios) => new(design, ratios, context.Cancellation);

    private static double Largest(double[] ratios)
    {
        double largest = 0;
        foreach (double ratio in ratios)
        {
            largest = Math.Max(largest, ratio);
        }

        return largest;
    }

    private McpStatsException Failure(double[] ratios)
    {
        if (Largest(ratios) > RunawayRatio)
        {
            return VanishingError(design.Random, ratios);
        }

        string names = Wording.Names(design.Random.Terms.Select(term => term.Name));
        return new McpStatsException(
            "NotConverged",
            $"The mixed model did not converge: the data do not determine the variances of {names}.",
            $"Give {Mention.Option("Random")} fewer terms.")
        {
            Target = "Random",
        };
    }
}
