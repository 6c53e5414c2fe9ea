using McpStats.Clusterings;
using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Overviews;
using McpStats.Reports.Drawing;
using McpStats.Reports.Journal;
using McpStats.Reports.Plots;
using McpStats.Reports.Text;

namespace McpStats.Reports.Pages;

/// <summary>The sections of one analysis.</summary>
/// <param name="level">That of their headings.</param>
internal sealed class Chapter(Html html, Study study, int level, CancellationToken cancellation)
{
    /// <summary>
    /// In pixels. A printed page shrinks a figure of this size to three quarters, which can still be read.
    /// </summary>
    private const double MostWidth = 900;

    private const double MostHeight = 1060;

    private static readonly int[] RowLimits = [60, 45, 30, 20, 15, 10];

    private Experiment Experiment => study.Experiment;

    private Transform Transform => Experiment.Transform;

    private double Step => study.Comparisons.Min(comparison => comparison.Step);

    public void Write()
    {
        Section("The data", Data);
        Section("Analysis of variance", Anova);
        if (study.VarianceComponents.Length > 0)
        {
            Section("Variance components", VarianceComponents);
        }

        Section("Assumptions", Assumptions);
        Section("Means and letters", Means);
        Section("Intervals", Intervals);
        Section("Probabilities of equal means", () => AtEachLevel(index => Equality(study.EqualMeans[index], "means")));
        Section("Probabilities of equal variances", () => Equality(study.EqualVariances, "variances"));
    }

    private static string Blank(double? value, Func<double, string> format) =>
        value is { } number ? format(number) : "";

    private static string Digits(double? value, int digits = 5) =>
        Blank(value, number => Numerals.Significant(number, digits));

    private static string ToStep(double? value, double step) => Blank(value, number => Numerals.ToStep(number, step));

    /// <summary>A small deviation among large ones keeps two digits, or it would pass for none.</summary>
    private string Deviation(double deviation) =>
        Numerals.ToStep(deviation, deviation > 0 ? Math.Min(Step, deviation / 10) : Step);

    private void Section(string heading, Action content)
    {
        cancellation.ThrowIfCancellationRequested();
        html.Heading(level, heading);
        content();
    }

    /// <summary>Writes a part for each comparison, by its index.</summary>
    private void AtEachLevel(Action<int> write)
    {
        int shown = Math.Min(study.Comparisons.Length, Study.MostLevelsInDetail);
        for (int index = 0; index < shown; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            PairFamily family = study.Comparisons[index].Family;
            if (study.Within is not null)
            {
                html.Heading(level + 1, Captions.Stratum(family.Within, family.Analysis.By)!);
            }

            write(index);
        }

        html.Note(Plot.Omission("first", shown, study.Comparisons.Length, "levels"));
    }

    /// <summary>Draws as many rows as fit one printed page. The plot says what it leaves out.</summary>
    private void OnOnePage(Func<PlotOptions, Figure> draw)
    {
        Figure? figure = null;
        foreach (int limit in RowLimits)
        {
            cancellation.ThrowIfCancellationRequested();
            figure = draw(new PlotOptions(Top: limit) { Cancellation = cancellation });
            if (figure.Width <= MostWidth && figure.Height <= MostHeight)
            {
                break;
            }
        }

        html.Figure(figure!.ToSvg());
    }

    private void Data()
    {
        html.Paragraph(ModelText.Data(Experiment));
        if (!Experiment.HasSpreads)
        {
            html.Table(
                Enumerable.Range(0, Experiment.Labels.Length),
                new(Experiment.GroupName, group => Experiment.Labels[group], IsText: true),
                new("n", group => Wording.Count((long)Experiment.Groups[group].Count)),
                new("Mean", group => ToStep(Experiment.Groups[group].Mean, Step)));
            return;
        }

        OnOnePage(options => ObservationPlot.Draw([Experiment], options));
        html.Table(
            new GroupSummaries().Run(Experiment),
            new(Experiment.GroupName, group => group.Group, IsText: true),
            new("n", group => Wording.Count(group.Count)),
            new(Captions.OnScale("Mean", Transform), group => ToStep(group.Mean, Step)),
            new("Standard deviation", group => Blank(group.StandardDeviation, Deviation)));
    }

    private void Anova()
    {
        bool isMixed = study.VarianceComponents.Length > 0;
        Column<AnovaRow> errorDf = new("Error df", row => Blank(row.ErrorDegreesOfFreedom, Numerals.DegreesOfFreedom));
        html.Table(
            study.Anova,
            [
                new("Source", row => row.Source, IsText: true),
                new("df", row => Numerals.DegreesOfFreedom(row.DegreesOfFreedom)),
                new("Sum of squares", row => Digits(row.SumOfSquares)),
                new("Mean square", row => Digits(row.MeanSquare)),
                new("F", row => Digits(row.FRatio, 4)),
                .. isMixed ? [errorDf] : Array.Empty<Column<AnovaRow>>(),
                new("p", row => Blank(row.PValue, Numerals.PValue)),
            ]);
        html.Note(
            Experiment.IsOneWay ? null : "Each term is adjusted for the others (type II).",
            isMixed ? "Each is tested against its own error, by the F test of Kenward and Roger." : null,
            Experiment.SuppliedError is null
                ? null
                : "The error term was supplied, and not estimated from these data.");
    }

    private void VarianceComponents()
    {
        html.Paragraph(ModelText.Terms(Experiment));
        html.Table(
            study.VarianceComponents,
            new("Source", row => row.Source, IsText: true),
            new(Captions.OnScale("Variance", Transform), row => Digits(row.Variance, 4)),
            new("Standard deviation", row => Digits(row.StandardDeviation, 4)),
            new("Share", row => Numerals.ToStep(100 * row.Share, 0.1) + "%"));
    }

    private void Assumptions()
    {
        html.Table(
            study.Checks,
            new("Test", Doubts.NameOf, IsText: true),
            new("Statistic", check => Digits(check.Statistic, 4)),
            new("p", check => Blank(check.PValue, Numerals.PValue)),
            new("Advice", check => check.Advice, IsText: true));

        // With a supplied error, a model may fit the data exactly.
        if (study.Residuals is { } residuals && Experiment is { Observations: { } rows, SuppliedError: null })
        {
            double[] fitted = [.. residuals.Select((residual, row) => rows.Origin + (rows.Centred[row] - residual))];
            PlotOptions options = new() { Cancellation = cancellation };
            html.Figure(ResidualPlot.Draw(Experiment.Analysis, fitted, residuals, options).ToSvg());
        }
    }

    private void Means()
    {
        if (study.Within is not null)
        {
            OnOnePage(
                options => InteractionPlot.Draw(study.Comparisons.SelectMany(level => level.Digest.Groups), options));
        }

        AtEachLevel(index => MeansOf(study.Comparisons[index]));
    }

    private void MeansOf(Comparison comparison)
    {
        ILookup<string, double>? values =
            comparison.Observations is { } rows ? ObservationPlot.ValuesOf(rows, Transform, cancellation) : null;
        IReadOnlyList<MarkedMean> groups = comparison.Digest.Groups;
        OnOnePage(options => LetterPlot.Draw(groups, options with { Step = comparison.ShownStep }, _ => values));
        html.Table(
            groups.OrderByDescending(group => group.Mean),
            new(Experiment.GroupName, group => group.Group, IsText: true),
            new($"Estimated {Captions.OriginalNoun(comparison.Family)}", group => comparison.Mean(group.Shown)),
            new("Letters", group => group.Mark, IsText: true));
        html.Note(MeanCaptions.Marks(groups), Experiment.IsOneWay ? null : "The means are adjusted for the design.");
    }

    private void Intervals()
    {
        string none = Transform == Transform.Log ? "a ratio of 1" : "zero";
        html.Paragraph(
            $"The intervals are made to hold for all pairs together{(study.Within is null ? "" : " at one level")},",
            $"with a confidence of {Wording.Percent(study.Comparisons[0].Family.ConfidenceLevel!.Value)}.",
            $"One that excludes {none} is a significant difference.");
        AtEachLevel(index => IntervalsOf(study.Comparisons[index]));
    }

    private void IntervalsOf(Comparison comparison)
    {
        List<Pair> pairs = comparison.Pairs;
        if (pairs.Count < comparison.PairCount)
        {
            html.Paragraph(
                $"This section keeps the {pairs.Count} largest of the "
                + $"{Wording.Count(comparison.PairCount)} differences;",
                "the letters above give the verdict on every pair.");
        }

        OnOnePage(options => IntervalPlot.Draw(pairs.Select(IntervalRow.Of), options));
        List<Column<Pair>> columns =
        [
            new("Group", pair => pair.Group, IsText: true),
            new("Versus", pair => pair.Versus, IsText: true),
            new(
                Transform == Transform.Log ? "Ratio" : Captions.OnScale("Difference", Transform),
                pair => Amount(pair.Difference)),
            new("Lower", pair => Amount(pair.Lower)),
            new("Upper", pair => Amount(pair.Upper)),
        ];
        if (pairs[0].HasOwnDegreesOfFreedom())
        {
            columns.Add(new("df", pair => ToStep(pair.DegreesOfFreedom, 0.1)));
        }

        if (pairs.Exists(pair => pair.PValue is not null))
        {
            columns.Add(new("p", pair => Blank(pair.PValue, Numerals.PValue)));
        }

        html.Table(pairs, [.. columns, new("Significant", pair => pair.Significant ? "yes" : "no")]);

        string Amount(double? difference) => Blank(difference, comparison.Amount);
    }

    private void Equality(Equalities equalities, string subject)
    {
        if (equalities.Absence is not null)
        {
            html.Paragraph("This section does not apply.", equalities.Absence);
            return;
        }

        html.Paragraph(
            $"Each cell is the posterior probability that two groups have exactly equal {subject}.",
            "It is not a p-value, and it depends on the prior,",
            $"which here gives even odds that all the {subject} are equal.");
        OnOnePage(options => EqualityPlot.Draw(equalities.Pairs, options));
        if (equalities.Clusterings.Length > 0)
        {
            html.Table<RankedClustering>(
                equalities.Clusterings,
                new("Most probable clusterings", row => Captions.Clustering(row.Clustering), IsText: true),
                new("Probability", row => Numerals.Probability(row.Probability)));
            html.Note("Groups joined by = are equal, and | parts the clusters.");
        }
    }
}
