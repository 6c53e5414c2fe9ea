using McpStats.Assumptions;
using McpStats.Clusterings;
using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Overviews;
using McpStats.Reports.Drawing;
using McpStats.Reports.Plots;
using McpStats.Reports.Text;

namespace McpStats.Reports.Pages;

/// <summary>The sections of one analysis.</summary>
/// <param name="level">That of their headings.</param>
internal sealed class Chapter(Html html, Study study, int level)
{
    /// <summary>In pixels. A printed page shrinks a figure of this size to three quarters, which can still be read.</summary>
    private const double MostWidth = 900, MostHeight = 1060;

    private static readonly int[] RowLimits = [60, 45, 30, 20, 15, 10];

    public void Write()
    {
        Section("The data", Data);
        Section("Analysis of variance", Anova);
        Section("Assumptions", Assumptions);
        Section("Means and letters", Means);
        Section("Intervals", Intervals);
        Section("Probabilities of equal means", () => Equality(study.EqualMeans));
        Section("Probabilities of equal variances", () => Equality(study.EqualVariances));
    }

    private static string Blank(double? value, Func<double, string> format) => value is { } number ? format(number) : "";

    private static string Digits(double? value) => Blank(value, number => Numerals.Significant(number, 5));

    private string Amount(double? value) => Blank(value, number => Numerals.ToStep(number, study.Step));

    /// <summary>A small spread among large ones keeps two digits, or it would pass for none.</summary>
    private string Spread(double deviation) => Numerals.ToStep(deviation, deviation > 0 ? Math.Min(study.Step, deviation / 10) : study.Step);

    private void Section(string heading, Action content)
    {
        html.Heading(level, heading);
        content();
    }

    /// <summary>Draws as many rows as fit one printed page. The plot says what it leaves out.</summary>
    private void OnOnePage(Func<PlotOptions, Figure> draw)
    {
        IEnumerable<Figure> figures = RowLimits.Select(limit => draw(new PlotOptions(Top: limit, Step: study.Step)));
        html.Figure((figures.FirstOrDefault(figure => figure.Width <= MostWidth && figure.Height <= MostHeight) ?? figures.Last()).ToSvg());
    }

    private void Data()
    {
        Experiment experiment = study.Experiment;
        string size = $"{Wording.Count((long)experiment.Groups.Sum(group => group.Count), "observation")} in {Wording.Count(study.Means.GroupCount, "group")}";
        if (experiment.Observations is not { } rows)
        {
            html.Paragraph($"Summaries of {size}. The observations themselves were not given, so they cannot be drawn.");
        }
        else
        {
            string[] design =
            [
                .. rows.Blocks.Select(block => $"blocks of {block.Name} ({Wording.Count(block.Levels.Length, "level")})"),
                .. rows.Factors.Select(factor => $"the factor {factor.Name} ({Wording.Count(factor.Levels.Length, "level")})"),
                .. rows.Covariates.Select(covariate => $"the covariate {covariate.Name}"),
            ];
            html.Paragraph(design.Length == 0 ? $"{size}." : $"{size}, with {Captions.List(design)}. The figures here are not yet adjusted.");
        }

        if (!experiment.HasSpreads)
        {
            html.Table(
                Enumerable.Range(0, study.Means.GroupCount),
                new(experiment.GroupName, group => experiment.Labels[group], IsText: true),
                new("n", group => Wording.Count((long)experiment.Groups[group].Count)),
                new("Mean", group => Amount(study.Means.Mean(group).Value)));
            return;
        }

        OnOnePage(options => ObservationPlot.Draw([experiment], options));
        html.Table(
            new GroupSummaries().Run(experiment),
            new(experiment.GroupName, group => group.Group, IsText: true),
            new("n", group => Wording.Count(group.Count)),
            new("Mean", group => Amount(group.Mean)),
            new("Standard deviation", group => Blank(group.StandardDeviation, Spread)));
    }

    private void Anova()
    {
        html.Table(
            study.Anova,
            new("Source", row => row.Source, IsText: true),
            new("df", row => Numerals.DegreesOfFreedom(row.DegreesOfFreedom)),
            new("Sum of squares", row => Digits(row.SumOfSquares)),
            new("Mean square", row => Digits(row.MeanSquare)),
            new("F", row => Blank(row.FRatio, f => Numerals.Significant(f))),
            new("p", row => Blank(row.PValue, Numerals.PValue)));
        html.Note(Captions.Join(
            " ",
            study.Experiment.IsOneWay ? null : "Each term is adjusted for the others (type II).",
            study.Experiment.SuppliedError is null ? null : "The error term was supplied, and not estimated from these data."));
    }

    private void Assumptions() => html.Table(
        study.Checks,
        new("Test", Name, IsText: true),
        new("Statistic", check => Blank(check.Statistic, statistic => Numerals.Significant(statistic))),
        new("p", check => Blank(check.PValue, Numerals.PValue)),
        new("Advice", check => check.Advice, IsText: true));

    private static string Name(AssumptionCheck check) => check.Test switch
    {
        nameof(AssumptionTest.BrownForsythe) => "Brown-Forsythe",
        nameof(AssumptionTest.ShapiroWilk) => "Shapiro-Wilk",
        _ => check.Test,
    };

    private void Means()
    {
        OnOnePage(options => LetterPlot.Draw(study.Letters, options));
        string[] letters = LetterNames.Compact(study.Letters);
        html.Table(
            Enumerable.Range(0, letters.Length),
            new(study.Experiment.GroupName, rank => study.Letters[rank].Group, IsText: true),
            new("Estimated mean", rank => Amount(study.Letters[rank].Mean)),
            new("Letters", rank => letters[rank], IsText: true));
        html.Note(Captions.Join(" ", LetterNames.Explanation(study.Letters), study.Experiment.IsOneWay ? null : "The means are adjusted for the design."));
    }

    private void Intervals()
    {
        html.Paragraph(Captions.Join(
            " ",
            $"The intervals are made to hold for all pairs together, at the level of {Wording.Percent(study.Pairs[0].ConfidenceLevel!.Value)}. One that excludes zero is a significant difference.",
            study.Pairs.Length < study.PairCount ? $"This section keeps the {study.Pairs.Length} largest of the {Wording.Count(study.PairCount)} differences; the letters above give the verdict on every pair." : null));
        OnOnePage(options => IntervalPlot.Draw(study.Pairs.Select(IntervalRow.Of), options));
        Column<Pair>[] pValue = Array.Exists(study.Pairs, pair => pair.PValue is not null) ? [new("p", pair => Blank(pair.PValue, Numerals.PValue))] : [];
        html.Table(
            study.Pairs,
            [
                new("Group", pair => pair.Group, IsText: true),
                new("Versus", pair => pair.Versus, IsText: true),
                new("Difference", pair => Amount(pair.Difference)),
                new("Lower", pair => Amount(pair.Lower)),
                new("Upper", pair => Amount(pair.Upper)),
                .. pValue,
                new("Significant", pair => pair.Significant ? "yes" : "no"),
            ]);
    }

    private void Equality(Equalities equalities)
    {
        if (equalities.Absence is not null)
        {
            html.Paragraph($"This section does not apply. {equalities.Absence}");
            return;
        }

        html.Paragraph("Each cell is the posterior probability that two groups are exactly equal. It depends on the prior, and is not a p-value.");
        OnOnePage(options => EqualityPlot.Draw(equalities.Pairs.Select(EqualityRow.Of), options));
        if (equalities.Clusterings.Length > 0)
        {
            html.Table<RankedClustering>(
                equalities.Clusterings, new("Most probable clusterings", row => Captions.Clustering(row.Clustering), IsText: true), new("Probability", row => Numerals.Probability(row.Probability)));
            html.Note("Groups joined by = are equal, and | parts the clusters.");
        }
    }
}
