using System.Runtime.CompilerServices;
using McpStats.Experiments.Designs;
using static McpStats.Experiments.Designs.DenseKernels;
using static McpStats.Numerics.Vectors;

namespace McpStats.Experiments.Mixed;

/// <summary>
/// A weighted sum of fixed effects, estimated by generalized least squares as wᵀy. It is held as vectors over the
/// columns of T, each linear in the weights, so that the variance and df of any combination of estimates take a few
/// inner products. The symbols are those of <see cref="MixedEquations"/> and <see cref="LevelPrecision"/>.
/// </summary>
internal sealed class MixedEstimate
{
    private readonly KenwardRoger model;

    /// <summary>r: the weights of T's effects, once the absorbed ones are written in terms of them.</summary>
    private readonly double[] weights;

    /// <summary>c = Kr. The plain variance Φ is <see cref="OwnVariance"/> + cᵀr.</summary>
    private readonly double[] solved;

    /// <summary>The adjusted variance is <see cref="OwnVariance"/> + cᵀ times this.</summary>
    private readonly double[] adjusted;

    /// <summary>Zᵀw = −Pc at the random levels in T. Its squares over a term's levels add up to ∂Φ/∂γ.</summary>
    private readonly double[] levelWeights;

    /// <summary>BᵀBc. The absorbed random term has Zᵀw = Bc, so its ∂Φ/∂γ is cᵀ times this.</summary>
    private readonly double[] absorbedSlope;

    /// <summary>The estimate with no weights.</summary>
    public MixedEstimate(KenwardRoger model)
    {
        this.model = model;
        int columns = model.Fit.Design.Columns.Count;
        weights = new double[columns];
        solved = new double[columns];
        adjusted = new double[columns];
        levelWeights = new double[model.Fit.Random.DenseCount];
        absorbedSlope = new double[model.Fit.Random.HasAbsorbedTerm ? columns : 0];
    }

    public MixedEstimate(KenwardRoger model, LevelWeight[] effects)
        : this(model)
    {
        CrossProducts design = model.Fit.Design;
        (Shift, OwnVariance) = design.Columns.Reduce(effects, design.ResponseMeans, weights);
        solved = Combine(model.Fit.Inverse, weights);
        Shift += Dot(weights, model.Fit.Equations.Effects, 0, weights.Length);
        Adjust();
    }

    /// <summary>The estimate, less the ordinary least-squares one.</summary>
    public double Shift { get; private set; }

    /// <summary>The part of Φ that comes straight from the means of absorbed fixed levels.</summary>
    public double OwnVariance { get; }

    /// <summary>
    /// Adds a multiple of another estimate, but for its <see cref="OwnVariance"/>, which is not linear.
    /// </summary>
    public void Add(double multiple, MixedEstimate other)
    {
        Shift += multiple * other.Shift;
        AddMultiple(weights, multiple, other.weights);
        AddMultiple(solved, multiple, other.solved);
        AddMultiple(adjusted, multiple, other.adjusted);
        AddMultiple(levelWeights, multiple, other.levelWeights);
        AddMultiple(absorbedSlope, multiple, other.absorbedSlope);
    }

    /// <summary>The adjusted covariance with another estimate over σ², but for their own variances.</summary>
    public double Covariance(MixedEstimate other) => Dot(solved, other.adjusted, 0, solved.Length);

    /// <summary>The adjusted variance over σ², and the df, of this estimate less another.</summary>
    /// <param name="ownVariance">That of the difference.</param>
    [MethodImpl(Compile.Hot)]
    public (double Variance, double Df) Less(MixedEstimate other, double ownVariance)
    {
        RandomLevels random = model.Fit.Random;
        Span<double> slopes = stackalloc double[random.TermCount];
        for (int term = 0; term < slopes.Length; term++)
        {
            if (term == random.AbsorbedTerm)
            {
                slopes[term] = WithSolved(other, absorbedSlope, other.absorbedSlope);
            }
            else
            {
                double[] mine = levelWeights, theirs = other.levelWeights;
                slopes[term] = DotOfDifferences(mine, theirs, mine, theirs, random.Start(term), random.End(term));
            }
        }

        double plainVariance = ownVariance + WithSolved(other, weights, other.weights);
        double adjustedVariance = ownVariance + WithSolved(other, adjusted, other.adjusted);
        return (adjustedVariance, model.DegreesOfFreedom(plainVariance, slopes));
    }

    private double WithSolved(MixedEstimate other, double[] mine, double[] theirs) =>
        DotOfDifferences(solved, other.solved, mine, theirs, 0, solved.Length);

    /// <summary>Takes c to h = Zᵀw, inflates h, and takes the result back to the columns of T.</summary>
    private void Adjust()
    {
        LevelPrecision fit = model.Fit;
        double[] penalties = fit.Equations.Penalties;
        var levels = new double[fit.Random.Count];
        for (int level = 0; level < levelWeights.Length; level++)
        {
            levelWeights[level] = -penalties[level] * solved[level];
            levels[level] = levelWeights[level];
        }

        fit.ToAbsorbedLevels(solved, levels);
        AddMultiple(absorbedSlope, 1, fit.FromAbsorbedLevels(levels));

        double[] inflated = model.Inflate(levels);
        AddMultiple(adjusted, 1, weights);
        AddMultiple(adjusted, 1, fit.FromAbsorbedLevels(inflated));
        for (int level = 0; level < levelWeights.Length; level++)
        {
            adjusted[level] -= penalties[level] * inflated[level];
        }
    }
}
