using McpStats.Experiments.Mixed;

namespace McpStats.Experiments.Designs;

/// <summary>A warning that is found once, and raised for each procedure that uses the model.</summary>
internal sealed record DesignWarning(string Kind, Phrase Cause, Phrase Remedy)
{
    public void RaiseIn(AnalysisContext context) => context.Warn(Kind, Cause, Remedy);
}

/// <summary>
/// Looks for signs that the design is not the one described, or that the question is not the right one.
/// </summary>
internal sealed class DesignGuards(Observations rows, FixedTerms terms, AnalysisContext context)
{
    /// <summary>True replicates within blocks draw the warning of subsamples this often, by chance.</summary>
    private const double SubsampleLevel = 0.01;

    /// <summary>
    /// The usual level, so that the warning agrees with the analysis of variance. The factors share it.
    /// </summary>
    private const double InteractionLevel = 0.05;

    /// <summary>
    /// A check that would put more columns than this in the normal equations costs too much, and is not made.
    /// </summary>
    private const int MaxColumns = 1500;

    /// <summary>Names the random terms whose variances are estimated as zero.</summary>
    public static DesignWarning? ZeroVariances(MixedModel model)
    {
        List<string> names = [];
        for (int term = 0; term < model.RandomTerms.Count; term++)
        {
            if (model.Variance(term) == 0)
            {
                names.Add(model.RandomTerms[term].Name);
            }
        }

        if (names.Count == 0)
        {
            return null;
        }

        string subject = names.Count == 1 ? "term" : "terms";
        return new DesignWarning(
            "ZeroVariance",
            $"The variance of the random {subject} {Wording.Names(names)} is estimated as zero, as often happens when "
            + "a term has few levels or a small variance.",
            $"It stays in the model, and belongs in {Mention.Option("Random")} if it is part of the design.");
    }

    /// <summary>
    /// Looks for plots that the model lacks. They are there if they differ by more than the rows within them, with
    /// every term of the design taken as fixed.
    /// </summary>
    public DesignWarning? Subsamples()
    {
        List<Factor> model = Finest([.. terms.FinestFactors, .. rows.RandomTerms]);
        List<Factor> plain = Lacking(PlainPlots(), model);
        List<Factor> split = Lacking(SplitPlots(), [.. model, .. plain]);
        List<string> missing = [];
        FTest? shown = null;
        double level = SubsampleLevel / Math.Max(1, plain.Count + split.Count);
        foreach (Factor plots in plain)
        {
            if (TestPlots(plots, model) is { } test && test.PValue < level)
            {
                missing.Add(plots.Name);
                shown ??= test;
            }
        }

        // The variation of one kind of plot shows in the tests of others too, so only the clearest of these is named.
        foreach (Factor plots in missing.Count == 0 ? split : [])
        {
            if (TestPlots(plots, model) is { } test && test.PValue < (shown?.PValue ?? level))
            {
                missing = [plots.Name];
                shown = test;
            }
        }

        if (shown is not { } evidence)
        {
            return null;
        }

        string cause = $"A group has several rows in one block, and these plots ({Wording.Quote(missing[0])}) vary "
            + $"more than the rows within them ({Describe(evidence)}). If the rows are subsamples, subplots or "
            + "repeated measures, they pass for replicates, and the standard errors are too small.";
        string advice = string.Join(", ", rows.RandomTerms.Select(term => term.Name).Concat(missing).Select(AsTyped));
        return new DesignWarning("Subsamples", cause, $"Give {Mention.Option("Random", advice)}.");
    }

    /// <summary>Looks for blocks that each hold only one group, as subjects or whole plots do.</summary>
    public DesignWarning? BlocksWithinGroups()
    {
        if (terms.FinestBlocks.Find(block => block.IsNestedIn(rows.Group)) is not { } unit)
        {
            return null;
        }

        string name = Wording.Quote(unit.Name);
        return new DesignWarning(
            "BlocksWithinGroups",
            $"Each level of {name} has only one group, but the groups are not tested against the variation among "
            + "those levels, so their p-value may be far too small.",
            $"If the levels are plots or subjects, move {name} from {Mention.Option("Block")} "
            + $"to {Mention.Option("Random")}.");
    }

    /// <summary>Tests whether the groups' differences depend on a factor that their means are averaged over.</summary>
    /// <param name="test">The model's own test; null for a hypothesis without df.</param>
    public DesignWarning? Interaction(Func<Hypothesis, TermTest?> test)
    {
        for (int index = 0; index < rows.Factors.Count; index++)
        {
            int factorBit = Term.GroupBit << (index + 1);
            Factor withoutFactor = terms.Treatment(terms.Cells.Treatments & ~factorBit)!.Factor!;
            Factor withoutGroup = terms.Treatment(terms.Cells.Treatments & ~Term.GroupBit)!.Factor!;
            List<Factor> smaller = [withoutFactor, withoutGroup, .. terms.FinestBlocks, .. rows.RandomTerms];
            if (LeastSquares.ColumnCount(smaller) > MaxColumns)
            {
                continue;
            }

            TermTest? result = test(terms.OfInteractions(Term.GroupBit | factorBit));
            if (result is not null && result.Test.PValue < InteractionLevel / rows.Factors.Count)
            {
                string factor = rows.Factors[index].Name;
                string cause = $"The interaction of {Wording.Quote(rows.Group.Name)} with {Wording.Quote(factor)} is "
                    + $"significant ({Describe(result.Test)}), so differences averaged over its levels may hold at "
                    + "none of them.";
                string levels = rows.Within is { } within ? $"{within.Name}:{factor}" : factor;
                Phrase option = $"{Mention.Option("Within", AsTyped(levels))} in place of "
                    + $"{Mention.Option("Factor", AsTyped(factor))}";
                return new DesignWarning("Interaction", cause, $"To compare the groups at each level, give {option}.");
            }
        }

        return null;
    }

    private static string Describe(FTest test)
    {
        string p = test.PValue < 0.0001 ? "p < 0.0001" : $"p = {Wording.Number(test.PValue, 2)}";
        return $"F = {Wording.Number(test.FRatio, 3)}, {p}";
    }

    /// <summary>
    /// A term as it must be typed in a list: in quotes, unless it is a plain name or names joined by colons.
    /// </summary>
    private static string AsTyped(string term)
    {
        bool isPlain = term.All(letter => char.IsLetterOrDigit(letter) || letter is ':' or '_');
        return isPlain ? term : $"'{term.Replace("'", "''")}'";
    }

    /// <summary>Leaves out each factor that has another nested in it.</summary>
    private static List<Factor> Finest(List<Factor> factors) =>
        factors.FindAll(factor => !factors.Exists(other => other.IsNestedIn(factor)));

    /// <summary>
    /// Most rows must share their plot. A check variety sown twice in a block does not make subsamples.
    /// </summary>
    private static bool HasRepeatedRows(Factor plots)
    {
        var sizes = new int[plots.Levels.Length];
        foreach (int plot in plots.Codes)
        {
            sizes[plot]++;
        }

        int alone = 0;
        foreach (int size in sizes)
        {
            alone += size == 1 ? 1 : 0;
        }

        return 2 * alone <= plots.Codes.Length;
    }

    /// <summary>The candidates that have repeated rows and are not among the known terms.</summary>
    private static List<Factor> Lacking(List<Factor> candidates, List<Factor> known) =>
        candidates.FindAll(plots => HasRepeatedRows(plots) && !known.Exists(term => term.DividesRowsLike(plots)));

    /// <summary>
    /// The rows that agree in every label, which may be subsamples, and then a group's rows in one block, which may
    /// be a main plot or a subject.
    /// </summary>
    private List<Factor> PlainPlots()
    {
        List<Factor> strata = Finest([.. terms.FinestBlocks, .. rows.RandomTerms]);
        if (strata.Count == 0)
        {
            return [];
        }

        List<Factor> candidates = [Plots([terms.Cells.Factor!, .. strata])];
        if (terms.Cells.Factor != rows.Group)
        {
            candidates.AddRange(SharedBlocks().ConvertAll(block => Plots([rows.Group, block])));
        }

        return candidates;
    }

    /// <summary>
    /// A group's rows in one block and at one level of another treatment, where a third treatment divides them
    /// further. They may be the middle plots of a split-split plot.
    /// </summary>
    private List<Factor> SplitPlots()
    {
        List<Factor> treatments = [.. rows.Factors];
        if (rows.Within is { } within)
        {
            treatments.Add(within);
        }

        return treatments.Count < 2
            ? []
            : [.. SharedBlocks().SelectMany(block => treatments.Select(other => Plots([rows.Group, other, block])))];
    }

    /// <summary>The finest blocks, fixed or random, that hold more than one group.</summary>
    private List<Factor> SharedBlocks()
    {
        List<Factor> blocks = [.. terms.FinestBlocks, .. rows.RandomTerms];
        blocks.RemoveAll(block => block.LevelsWithin(rows.Group) is not null);
        return Finest(blocks);
    }

    /// <summary>The combinations of the factors, named by each of their columns once.</summary>
    private Factor Plots(List<Factor> factors)
    {
        Factor crossed = UnlabelledFactors.Cross(factors, context.Cancellation);
        string name = string.Join(":", crossed.Name.Split(':').Distinct(StringComparer.OrdinalIgnoreCase));
        return new Factor(name, crossed.Levels, crossed.Codes);
    }

    /// <summary>Null if there is no test to make.</summary>
    private FTest? TestPlots(Factor plots, List<Factor> model)
    {
        List<Factor> withPlots = Finest([plots, .. model]);
        if (Math.Max(LeastSquares.ColumnCount(model), LeastSquares.ColumnCount(withPlots)) > MaxColumns)
        {
            return null;
        }

        LeastSquares withoutPlots = rows.RandomTerms.Count == 0 ? terms.FullFit : terms.Fit(model);
        Hypothesis hypothesis = new(terms.Fit(withPlots), withoutPlots);
        int errorDf = hypothesis.Larger.ResidualDf;
        if (hypothesis.DegreesOfFreedom == 0 || errorDf == 0)
        {
            return null;
        }

        // Rows that only repeat one another leave no error at all. The floor keeps F finite.
        double floor = 1e-20 * hypothesis.Smaller.ResidualSumOfSquares;
        double meanSquare = Math.Max(hypothesis.Larger.ResidualSumOfSquares, floor) / errorDf;
        return meanSquare > 0 ? hypothesis.Against(new ErrorTerm(meanSquare, errorDf)).Test : null;
    }
}
