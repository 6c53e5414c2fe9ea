using McpStats.Numerics;

namespace McpStats.Experiments.Designs;

/// <summary>The linear model blocks + covariates + group × factors, and its analysis of variance.</summary>
internal sealed class Design
{
    private const int MaxFactors = 6;

    private readonly Observations rows;
    private readonly AnalysisContext context;
    private readonly Term[] terms;
    private readonly Dictionary<string, LeastSquares> fits = [];
    private readonly LeastSquares full;

    public Design(Observations rows, AnalysisContext context)
    {
        if (rows.Factors.Count > MaxFactors)
        {
            throw new McpStatsException("DesignTooLarge", $"{Mention.Option("Factor")} names {rows.Factors.Count} columns; the limit is {MaxFactors}.");
        }

        this.rows = rows;
        this.context = context;
        terms =
        [
            .. TreatmentTerms([rows.Group, .. rows.Factors]),
            .. rows.Blocks.Select(block => new Term(block.Name, block, 0, null)),
            .. rows.Covariates.Select(covariate => new Term(covariate.Name, null, 0, Standardize(covariate.Values))),
        ];
        full = Fit(terms);
    }

    public double[] Residuals => full.Residuals;

    public ErrorTerm Error()
    {
        double sumOfSquares = Vectors.Dot(Residuals, Residuals, Residuals.Length);

        // An exact fit leaves rounding error, which must not pass for variation.
        double rounding = rows.Centred.Sum(value => Elementary.Square(1e-14 * value) + Elementary.Square(1e-16 * rows.Origin));
        return ErrorTerm.Estimated(sumOfSquares > rounding ? sumOfSquares : 0, Residuals.Length - full.Rank);
    }

    public IEnumerable<TermEffect> Effects() => terms.Select(Effect);

    public GroupMeans AdjustedMeans(AnalysisName analysis, Transform transform, ErrorTerm error)
    {
        Factor cells = terms.Last(term => term.Treatments != 0).Factor!;
        Factor[] fittedBlocks = [.. Maximal(terms).Where(term => term.IsBlock).Select(term => term.Factor!)];
        (double[] centred, MeanCovariance covariance) = new MarginalMeans(rows, full, cells, fittedBlocks).Estimate(context);
        var counts = new double[centred.Length];
        Array.ForEach(rows.Group.Codes, group => counts[group]++);
        AdjustedErrors errors = new(covariance, counts, error, () => Effect(terms[0]));
        return new GroupMeans(rows.Group.Levels, rows.Origin, centred, errors) { Analysis = analysis, Transform = transform };
    }

    /// <summary>Main effects, then interactions of two, of three, and so on.</summary>
    private static IEnumerable<Term> TreatmentTerms(Factor[] treatments) =>
        from members in Enumerable.Range(1, (1 << treatments.Length) - 1)
        let parts = treatments.Where((_, index) => (members >> index & 1) != 0).ToArray()
        let cells = parts.Aggregate((left, right) => left.Cross(right))
        orderby parts.Length
        select new Term(cells.Name, cells, members, null);

    private static double[] Standardize(double[] values)
    {
        var moments = Moments.Of(values);
        double scale = Math.Sqrt(moments.Variance), centre = moments.MeanMinus(values[0]);
        return [.. values.Select(value => scale > 0 ? (value - values[0] - centre) / scale : 0)];
    }

    /// <summary>A term that another contains adds nothing to the fit.</summary>
    private static Term[] Maximal(Term[] model) => [.. model.Where(term => !model.Any(other => other.Contains(term)))];

    /// <summary>Type II: what a term adds to all the terms that do not contain it.</summary>
    private TermEffect Effect(Term term)
    {
        Term[] with = [.. terms.Where(other => !other.Contains(term))];
        return Fit(with).GainOver(Fit([.. with.Where(other => other != term)]), term.Name);
    }

    private LeastSquares Fit(Term[] model)
    {
        string key = string.Join(" ", model.Select(term => Array.IndexOf(terms, term)));
        if (!fits.TryGetValue(key, out LeastSquares? fit))
        {
            Term[] needed = Maximal(model);
            fits[key] = fit = new LeastSquares(
                rows.Centred, needed.Select(term => term.Factor).OfType<Factor>(), [.. needed.Select(term => term.Covariate).OfType<double[]>()], context);
        }

        return fit;
    }

    /// <param name="Treatments">A bit for each treatment factor in the term; 0 for a block or a covariate.</param>
    private sealed record Term(string Name, Factor? Factor, int Treatments, double[]? Covariate)
    {
        public bool IsBlock => Treatments == 0 && Factor is not null;

        /// <summary>An interaction contains its margins, and a block those that it is nested in.</summary>
        public bool Contains(Term other) => IsBlock && other.IsBlock
            ? Factor!.IsNestedIn(other.Factor!)
            : other.Treatments != 0 && other.Treatments != Treatments && (Treatments & other.Treatments) == other.Treatments;
    }
}
