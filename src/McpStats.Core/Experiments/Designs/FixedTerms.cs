namespace McpStats.Experiments.Designs;

/// <summary>The fixed terms blocks + covariates + group × factors, and least-squares fits of any of them.</summary>
internal sealed class FixedTerms
{
    /// <summary>Each factor doubles the number of interactions.</summary>
    private const int MaxFactors = 6;

    private readonly Observations rows;
    private readonly AnalysisContext context;
    private readonly List<Term> terms = [];
    private readonly Dictionary<string, LeastSquares> fits = [];

    public FixedTerms(Observations rows, AnalysisContext context)
    {
        this.rows = rows;
        this.context = context;
        List<Factor> treatments = [rows.Group, .. rows.Factors];
        if (rows.Within is { } within)
        {
            WithinBit = 1 << treatments.Count;
            treatments.Add(within);
        }

        if (treatments.Count - 1 > MaxFactors)
        {
            throw new McpStatsException(
                "DesignTooLarge",
                $"Besides the groups, the design has {treatments.Count - 1} factors; the limit is {MaxFactors}.",
                $"Give {Mention.Option("Factor")} fewer columns.")
            {
                Target = "Factor",
            };
        }

        AddTreatmentTerms(treatments);
        Cells = terms[terms.Count - 1];
        foreach (Factor block in rows.Blocks)
        {
            terms.Add(new Term(block.Name, block, 0, null));
        }

        foreach (Covariate covariate in rows.Covariates)
        {
            terms.Add(new Term(covariate.Name, null, 0, Standardize(covariate.Values)));
        }

        List<Term> finest = Finest(terms);
        FinestFactors = FactorsOf(finest);
        FinestBlocks = FactorsOf(finest.FindAll(term => term.IsBlock));
        Covariates = CovariatesOf(terms);
    }

    /// <summary>
    /// The groups, the other treatments, their interactions, the blocks and the covariates, in that order.
    /// </summary>
    public IReadOnlyList<Term> All => terms;

    /// <summary>The interaction of all the treatments.</summary>
    public Term Cells { get; }

    /// <summary>The bit of the factor within whose levels the groups are compared; 0 if there is none.</summary>
    public int WithinBit { get; }

    /// <summary>
    /// The factors that the full model fits: the cells, and the blocks that have no others nested in them.
    /// </summary>
    public List<Factor> FinestFactors { get; }

    public List<Factor> FinestBlocks { get; }

    public double[][] Covariates { get; }

    public LeastSquares FullFit => Fit(terms);

    /// <summary>The treatment term with exactly these members; null for none.</summary>
    public Term? Treatment(int members) => members == 0 ? null : terms.Find(term => term.Treatments == members);

    /// <summary>
    /// Type II: what a term adds to all the terms that do not contain it. A term is contained in those that refine
    /// it, and in the blocks that it holds.
    /// </summary>
    public Hypothesis OfTerm(Term term)
    {
        List<Term> with = terms.FindAll(other => !other.Refines(term) && !term.Holds(other));
        return new Hypothesis(Fit(with), Fit(with.FindAll(other => other != term)));
    }

    /// <summary>That none of the terms that involve all these treatments is needed.</summary>
    public Hypothesis OfInteractions(int members) => new(FullFit, Fit(terms.FindAll(term => !term.Involves(members))));

    /// <summary>
    /// That the groups do not differ in one family. At a level of a factor this is the type II hypothesis for that
    /// level's rows, while the other levels keep all their cells.
    /// </summary>
    public Hypothesis OfGroups(Family family)
    {
        if (rows.Within is null)
        {
            return OfTerm(terms[0]);
        }

        int[] otherTreatments = Treatment(Cells.Treatments & ~Term.GroupBit)!.Factor!.Codes;
        int cellCount = Cells.Factor!.Levels.Length;
        long[] keys = Array.ConvertAll(Cells.Factor.Codes, cell => (long)cell);
        var groupKeys = new long[keys.Length];
        for (int index = 0; index < family.RowCount; index++)
        {
            int row = family.Row(index);
            keys[row] = cellCount + otherTreatments[row];
            groupKeys[row] = 1 + family.Groups.Codes[index];
        }

        Factor merged = UnlabelledFactors.FromKeys(Cells.Name, keys);
        LeastSquares smaller = Fit([merged, .. FinestBlocks]);
        if (rows.Factors.Count == 0)
        {
            return new Hypothesis(FullFit, smaller);
        }

        Factor groups = UnlabelledFactors.FromKeys(rows.Group.Name, groupKeys);
        return new Hypothesis(Fit([merged, groups, .. FinestBlocks]), smaller);
    }

    /// <summary>A fit of any factors, with the covariates.</summary>
    public LeastSquares Fit(List<Factor> factors) => new(rows.Centred, factors, Covariates, context);

    private static double[] Standardize(double[] values)
    {
        var moments = Moments.Of(values);
        double scale = Math.Sqrt(moments.Variance);
        double centre = moments.MeanMinus(values[0]);
        return Array.ConvertAll(values, value => scale > 0 ? (value - values[0] - centre) / scale : 0);
    }

    /// <summary>A term that another refines adds nothing to the fit.</summary>
    private static List<Term> Finest(List<Term> model) =>
        model.FindAll(term => !model.Exists(other => other.Refines(term)));

    private static List<Factor> FactorsOf(List<Term> model) =>
        model.FindAll(term => term.Factor is not null).ConvertAll(term => term.Factor!);

    private static double[][] CovariatesOf(List<Term> model) =>
        model.FindAll(term => term.Covariate is not null).ConvertAll(term => term.Covariate!).ToArray();

    /// <summary>Main effects, then interactions of two, of three, and so on.</summary>
    private void AddTreatmentTerms(List<Factor> treatments)
    {
        for (int size = 1; size <= treatments.Count; size++)
        {
            for (int members = 1; members < 1 << treatments.Count; members++)
            {
                List<Factor> parts = [];
                for (int index = 0; index < treatments.Count; index++)
                {
                    if ((members >> index & 1) != 0)
                    {
                        parts.Add(treatments[index]);
                    }
                }

                if (parts.Count == size)
                {
                    Factor cells = UnlabelledFactors.Cross(parts, context.Cancellation);
                    terms.Add(new Term(cells.Name, cells, members, null));
                }
            }
        }
    }

    private LeastSquares Fit(List<Term> model)
    {
        List<Term> needed = Finest(model);
        string key = string.Concat(terms.ConvertAll(term => needed.Contains(term) ? "1" : "0"));
        if (!fits.TryGetValue(key, out LeastSquares? fit))
        {
            fit = new LeastSquares(rows.Centred, FactorsOf(needed), CovariatesOf(needed), context);
            fits.Add(key, fit);
        }

        return fit;
    }
}
