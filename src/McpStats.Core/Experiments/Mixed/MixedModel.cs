using McpStats.Experiments.Designs;

namespace McpStats.Experiments.Mixed;

/// <summary>Fixed terms and random intercepts, fitted by REML: y = Xβ + Σ Zᵢuᵢ + e, with Var(uᵢ) = γᵢσ²I.</summary>
internal sealed class MixedModel
{
    private readonly AnalysisContext context;
    private readonly LevelPrecision fit;
    private KenwardRoger? inference;

    /// <param name="fixedFit">The least-squares fit of the fixed terms, which must leave some variation.</param>
    public MixedModel(LeastSquares fixedFit, IReadOnlyList<Factor> randomTerms, AnalysisContext context)
    {
        this.context = context;
        RandomLevels random = new(randomTerms, fixedFit.Columns.Absorbed.Levels.Length);
        fit = new Reml(new CrossProducts(fixedFit, random, context.Cancellation), context).Maximize();
    }

    public IReadOnlyList<Factor> RandomTerms => fit.Random.Terms;

    /// <summary>σ².</summary>
    public double ErrorVariance => fit.Equations.ErrorVariance;

    /// <summary>Satterthwaite's df for σ². In a balanced design they are those of the lowest stratum.</summary>
    public double ErrorDegreesOfFreedom => Inference.DegreesOfFreedom(1, new double[RandomTerms.Count]);

    /// <summary>What the fixed effects and the predicted random effects leave of each row.</summary>
    public double[] Residuals => fit.Equations.Residuals;

    public KenwardRoger Inference => inference ??= new KenwardRoger(fit, context);

    /// <summary>The variance γσ² of one random term.</summary>
    public double Variance(int term) => fit.Equations.Ratios[term] * ErrorVariance;

    /// <summary>Tests what one set of fixed terms adds to a smaller one. The full model must contain both.</summary>
    public TermTest Test(Hypothesis hypothesis)
    {
        KenwardRogerTest test = new(Inference, AtFittedRatios(hypothesis.Larger), AtFittedRatios(hypothesis.Smaller));
        FTest result = test.Run(context.Cancellation);
        return new TermTest(result, result.FRatio * result.DegreesOfFreedom * test.ErrorMeanSquare());
    }

    private LevelPrecision AtFittedRatios(LeastSquares fixedFit)
    {
        if (fixedFit == fit.Design.FixedFit)
        {
            return fit;
        }

        CrossProducts design = new(fixedFit, fit.Random, context.Cancellation);
        MixedEquations equations = new(design, fit.Equations.Ratios, context.Cancellation);
        if (!double.IsFinite(equations.Deviance))
        {
            throw Reml.VanishingError(fit.Random, equations.Ratios);
        }

        return new LevelPrecision(equations, context);
    }
}
