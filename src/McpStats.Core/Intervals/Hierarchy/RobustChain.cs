using System.Runtime.CompilerServices;
using McpStats.Numerics;

namespace McpStats.Intervals.Hierarchy;

/// <summary>
/// One Markov chain for the <see cref="RobustModel"/>. The t is a mixture of normals: μᵢ ~ N(μ₀, ω²/λᵢ), with
/// λᵢ ~ Gamma(ν/2, ν/2). Steps for one quantity at a time mix well when the groups differ much, and steps that move
/// all the means together mix well when they differ little, so a sweep takes both (Yu and Meng's interweaving).
/// </summary>
internal sealed class RobustChain
{
    private readonly RobustModel model;
    private readonly RandomStream random;
    private readonly double[] observed;

    /// <summary>λ.</summary>
    private readonly double[] weights;

    /// <summary>Pe, the slope of −σ² × the log likelihood, which every step keeps up to date.</summary>
    private readonly double[] slopes;

    /// <summary>A standard normal draw for each group, and one to spare if that makes their number even.</summary>
    private readonly double[] noise;

    /// <param name="squaredScale">The ω² to start from.</param>
    public RobustChain(RobustModel model, double squaredScale, RandomStream random)
    {
        this.model = model;
        this.random = random;
        observed = model.Observed;
        SquaredScale = squaredScale;
        Shifts = new double[observed.Length];
        ConditionalShifts = new double[observed.Length];
        ConditionalVariances = new double[observed.Length];
        slopes = new double[observed.Length];
        weights = new double[observed.Length];
        noise = new double[observed.Length + observed.Length % 2];
    }

    /// <summary>eᵢ = μᵢ − yᵢ, which keeps its digits however far apart the means are.</summary>
    public double[] Shifts { get; }

    /// <summary>The mean of the normal distribution that each shift was last drawn from.</summary>
    public double[] ConditionalShifts { get; }

    /// <summary>The variance of that distribution.</summary>
    public double[] ConditionalVariances { get; }

    /// <summary>μ₀.</summary>
    public double Centre { get; private set; }

    /// <summary>ω².</summary>
    public double SquaredScale { get; private set; }

    /// <summary>σ².</summary>
    public double ErrorVariance { get; private set; } = 1;

    public void Sweep()
    {
        DrawWeights();
        DrawMeans();
        foreach ((double[] vector, double precision) in model.SlowDirections)
        {
            MoveAlong(vector, precision);
        }

        DrawCentre();
        DrawScale();
        ShiftAll();
        StretchAll();
        DrawErrorVariance();
    }

    /// <summary>μᵢ − μ₀.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Effect(int i) => observed[i] - Centre + Shifts[i];

    /// <summary>λᵢ is Gamma((ν + 1)/2) with the rate (ν + (μᵢ − μ₀)²/ω²)/2.</summary>
    [MethodImpl(Compile.Hot)]
    private void DrawWeights()
    {
        for (int i = 0; i < weights.Length; i++)
        {
            // A gamma of whole shape is a sum of exponentials, and this takes half the time of the general method.
            double product = 1;
            for (int term = 0; term < (RobustModel.TailDf + 1) / 2; term++)
            {
                product *= 1 - random.NextUniform();
            }

            double effect = Effect(i);
            weights[i] = -2 * Math.Log(product) / (RobustModel.TailDf + effect * effect / SquaredScale);
        }
    }

    /// <summary>Each μᵢ given all else.</summary>
    [MethodImpl(Compile.Hot)]
    private void DrawMeans()
    {
        double[] own = model.OwnPrecisions;
        double errorPrecision = 1 / ErrorVariance;
        double scalePrecision = 1 / SquaredScale;
        DrawNoise();
        for (int i = 0; i < weights.Length; i++)
        {
            double priorPrecision = weights[i] * scalePrecision;
            double variance = 1 / (own[i] * errorPrecision + priorPrecision);
            double meanStep = -variance * (slopes[i] * errorPrecision + priorPrecision * Effect(i));
            ConditionalShifts[i] = Shifts[i] + meanStep;
            ConditionalVariances[i] = variance;
            double step = meanStep + Math.Sqrt(variance) * noise[i];
            Shifts[i] += step;
            if (model.Precisions(i) is { } row)
            {
                Vectors.AddMultiple(slopes, step, row, row.Length);
            }
            else
            {
                slopes[i] = own[i] * Shifts[i];
            }
        }
    }

    /// <summary>Marsaglia's polar method gives two normal draws at once. MathNet's sampler throws one away.</summary>
    [MethodImpl(Compile.Hot)]
    private void DrawNoise()
    {
        int filled = 0;
        while (filled < noise.Length)
        {
            double x = 2 * random.NextUniform() - 1;
            double y = 2 * random.NextUniform() - 1;
            double squaredRadius = x * x + y * y;
            if (squaredRadius is > 0 and < 1)
            {
                double factor = Math.Sqrt(-2 * Math.Log(squaredRadius) / squaredRadius);
                noise[filled] = factor * x;
                noise[filled + 1] = factor * y;
                filled += 2;
            }
        }
    }

    /// <summary>The means' position along an eigenvector of P, given all else.</summary>
    [MethodImpl(Compile.Hot)]
    private void MoveAlong(double[] vector, double eigenvalue)
    {
        double priorPrecision = 0;
        double priorSlope = 0;
        for (int i = 0; i < vector.Length; i++)
        {
            priorPrecision += weights[i] * vector[i] * vector[i];
            priorSlope += weights[i] * vector[i] * Effect(i);
        }

        double slope = Vectors.Dot(vector, slopes, vector.Length) / ErrorVariance + priorSlope / SquaredScale;
        double step = NormalStep(slope, eigenvalue / ErrorVariance + priorPrecision / SquaredScale);
        Vectors.AddMultiple(Shifts, step, vector, vector.Length);
        Vectors.AddMultiple(slopes, step * eigenvalue, vector, vector.Length);
    }

    /// <summary>μ₀ given the means.</summary>
    [MethodImpl(Compile.Hot)]
    private void DrawCentre()
    {
        double totalWeight = 0;
        double weightedSum = 0;
        for (int i = 0; i < weights.Length; i++)
        {
            totalWeight += weights[i];
            weightedSum += weights[i] * Effect(i);
        }

        Centre += NormalStep(-weightedSum / SquaredScale, totalWeight / SquaredScale);
    }

    /// <summary>ω² given the means: proposed as under a flat prior, and accepted by the prior's factor.</summary>
    [MethodImpl(Compile.Hot)]
    private void DrawScale()
    {
        double sumOfSquares = 0;
        for (int i = 0; i < weights.Length; i++)
        {
            sumOfSquares += weights[i] * Elementary.Square(Effect(i));
        }

        double proposal = sumOfSquares / random.NextChiSquare(weights.Length - 2);
        if (Accepts(model.PriorFactor(proposal)))
        {
            SquaredScale = proposal;
        }
    }

    /// <summary>μ₀ given the effects, so that all the means move with it.</summary>
    [MethodImpl(Compile.Hot)]
    private void ShiftAll()
    {
        double slope = Vectors.Dot(model.PrecisionTimesOnes, Shifts, Shifts.Length);
        double step = NormalStep(slope / ErrorVariance, model.TotalPrecision / ErrorVariance);
        Centre += step;
        Vectors.AddMultiple(slopes, step, model.PrecisionTimesOnes, slopes.Length);
        for (int i = 0; i < Shifts.Length; i++)
        {
            Shifts[i] += step;
        }
    }

    /// <summary>
    /// ω given the effects over ω, so that they all stretch with it. The likelihood proposes the stretch.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private void StretchAll()
    {
        double slope = 0;
        double precision = 0;
        for (int i = 0; i < Shifts.Length; i++)
        {
            slope += Effect(i) * slopes[i];
            precision += Effect(i) * PrecisionTimesEffects(i);
        }

        // A prior that is flat in ω² is in proportion to ω. A stretch that is negative or not a number is refused.
        double growth = NormalStep(slope / ErrorVariance, precision / ErrorVariance);
        double proposal = SquaredScale * Elementary.Square(1 + growth);
        if (!Accepts((1 + growth) * model.PriorFactor(proposal)))
        {
            return;
        }

        SquaredScale = proposal;
        for (int i = 0; i < Shifts.Length; i++)
        {
            slopes[i] += growth * PrecisionTimesEffects(i);
            Shifts[i] += growth * Effect(i);
        }
    }

    /// <summary>σ² given the means.</summary>
    private void DrawErrorVariance()
    {
        double sumOfSquares = model.ErrorDf + Vectors.Dot(Shifts, slopes, Shifts.Length);
        ErrorVariance = sumOfSquares / random.NextChiSquare(model.ErrorDf + Shifts.Length);
    }

    /// <summary>An entry of P(μ − μ₀1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double PrecisionTimesEffects(int i) =>
        model.PrecisionTimesObserved[i] - Centre * model.PrecisionTimesOnes[i] + slopes[i];

    /// <summary>A draw of x from the density in proportion to exp(−slope × x − precision × x²/2).</summary>
    private double NormalStep(double slope, double precision) =>
        -slope / precision + random.NextNormal() / Math.Sqrt(precision);

    /// <summary>
    /// The Metropolis-Hastings test, for a proposal that leaves out only this factor of the posterior.
    /// </summary>
    private bool Accepts(double factor) => random.NextUniform() * model.PriorFactor(SquaredScale) < factor;
}
