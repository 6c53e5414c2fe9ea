using McpStats.Comparisons;
using McpStats.Reports.Drawing;
using McpStats.Reports.Text;
using OxyPlot;

namespace McpStats.Reports.Plots;

internal enum IntervalKind
{
    Difference,
    Contrast,
    Mean,
    Variance,
    VarianceRatio,
}

/// <summary>An estimate for a pair, a contrast or a group, with its limits and verdict where the method has them.</summary>
internal sealed record IntervalRow(PairFamily Family, IntervalKind Quantity, string Label, string? Versus, double Estimate, double? Lower, double? Upper, bool? Significant)
{
    public static IntervalRow Of(Pair pair) =>
        new(PairVerdict.Of(pair).Family, IntervalKind.Difference, pair.Group, pair.Versus, pair.Difference, pair.Lower, pair.Upper, pair.Significant);

    /// <summary>The difference Versus − Label.</summary>
    public IntervalRow Reversed() => this with { Label = Versus!, Versus = Label, Estimate = -Estimate, Lower = -Upper, Upper = -Lower };
}

/// <summary>Intervals against the line of no difference, with the methods side by side in each row.</summary>
internal static class IntervalPlot
{
    private const int RowsOfMany = 40;
    private const double LaneHeight = 11, ArrowRoom = 0.12;

    public static Figure Draw(IEnumerable<IntervalRow> rows, PlotOptions options)
    {
        List<IntervalRow> all = [.. Plot.Unique(rows, row => (row.Family, row.Quantity, row.Label, row.Versus), row => Captions.Join(" against ", row.Label, row.Versus))];
        List<string> methods = [.. all.Select(row => Captions.Method(row.Family)).Distinct()];
        if (methods.Count > Theme.Pens.Length)
        {
            throw new McpStatsException("TooManyMethods", $"A plot can tell {Theme.Pens.Length} methods or levels apart, and there are {methods.Count}: {Wording.Names(methods)}. Plot fewer at a time.");
        }

        return Plot.Of(
            all.GroupBy(row => (row.Family.Analysis, row.Quantity, Captions.IsOfRanks(row.Family))),
            options,
            panel => Captions.Heading(panel.Key.Analysis, Subject(panel.Key.Quantity)),
            (figure, panel) => DrawPanel(figure, Aligned(panel), methods, options.Top));
    }

    /// <summary>Turns A − B round where an earlier method has B − A, as Dunnett's may beside Tukey's, so that they share a row.</summary>
    private static List<IntervalRow> Aligned(IEnumerable<IntervalRow> marks)
    {
        Dictionary<(string?, string?), PairFamily> owners = [];
        List<IntervalRow> aligned = [];
        foreach (IntervalRow mark in marks)
        {
            bool isTurned = mark.Quantity == IntervalKind.Difference && owners.TryGetValue((mark.Versus, mark.Label), out PairFamily? owner) && owner != mark.Family;
            aligned.Add(isTurned ? mark.Reversed() : mark);
            if (!isTurned)
            {
                owners[(mark.Label, mark.Versus)] = mark.Family;
            }
        }

        return aligned;
    }

    private static void DrawPanel(Figure figure, List<IntervalRow> marks, List<string> allMethods, int? top)
    {
        IntervalKind quantity = marks[0].Quantity;
        bool isOfGroups = quantity is IntervalKind.Mean or IntervalKind.Variance, isLogarithmic = quantity is IntervalKind.Variance or IntervalKind.VarianceRatio;
        List<IGrouping<(string Label, string? Versus), IntervalRow>> all = [.. marks.GroupBy(mark => (mark.Label, mark.Versus))], rows = all;
        int limit = top ?? (all.Count > Plot.MaxRows && marks[0].Versus is not null ? RowsOfMany : Plot.MaxRows);
        if (all.Count > limit)
        {
            rows = [.. all.OrderByDescending(row => row.Max(mark => isOfGroups ? mark.Estimate : Math.Abs(Position(mark.Estimate)))).Take(limit)];
        }

        List<IntervalRow> shown = [.. rows.SelectMany(row => row)];
        List<string> methods = [.. allMethods.Intersect(shown.Select(mark => Captions.Method(mark.Family)))];
        IEnumerable<double> values = shown.SelectMany(mark => new[] { mark.Estimate, mark.Lower, mark.Upper }).OfType<double>().Select(Position);
        var scale = Scale.Around(isOfGroups ? values : values.Append(0), AxisTitle(marks[0]));
        double room = ArrowRoom * (scale.Maximum - scale.Minimum);
        scale = scale with
        {
            Minimum = scale.Minimum - (shown.Exists(mark => mark.Lower is double.NegativeInfinity) ? room : 0),
            Maximum = scale.Maximum + (shown.Exists(mark => mark.Upper is double.PositiveInfinity) ? room : 0),
            IsLogarithmic = isLogarithmic,
        };
        bool hasVerdicts = shown.Exists(mark => mark.Significant is not null);
        HashSet<string> ticked = [.. shown.Where(mark => hasVerdicts && mark.Significant is null).Select(mark => Captions.Method(mark.Family))];
        figure.Legend(methods.Where(method => method.Length > 0).Select(method => (method, ticked.Contains(method) ? PenOf(method) with { Marker = MarkerType.None } : PenOf(method))));
        var chart = RowChart.Create(figure, [.. rows.Select(row => Label(row.First(), rows.Count))], scale, methods.Count * LaneHeight + 3);
        if (!isOfGroups)
        {
            chart.Rule(0);
        }

        foreach ((IntervalRow mark, int row) in rows.SelectMany((row, index) => row.Select(mark => (mark, index))))
        {
            string method = Captions.Method(mark.Family);
            double y = chart.Middle(row) + LaneHeight * ((methods.Count - 1) / 2.0 - methods.IndexOf(method));
            if (mark is { Lower: { } lower, Upper: { } upper })
            {
                chart.Interval(Position(lower), Position(upper), y, PenOf(method).Colour);
            }

            // Beside verdicts, a filled marker would claim one, so an estimate without any is a tick.
            if (hasVerdicts && mark.Significant is null)
            {
                chart.Line([(Position(mark.Estimate), y - 4.5), (Position(mark.Estimate), y + 4.5)], PenOf(method).Colour, 2.5);
            }
            else
            {
                chart.Markers([(Position(mark.Estimate), y)], PenOf(method), mark.Significant == false ? OxyColors.White : null);
            }
        }

        chart.Draw();
        figure.Note(Captions.Join(
            " ",
            hasVerdicts ? "Filled markers are significant; open ones are not." : null,
            methods.Count > 1 ? "Each row has the methods in the order of the key." : null,
            ticked.Count > 0 ? "A tick is a posterior mean, without a verdict, and its interval holds for that pair alone." : null,
            hasVerdicts ? null : "Each interval holds for its own row, not for all rows together.",
            shown.Exists(mark => mark.Lower is null) ? "A marker without a bar is of a method that gives no interval." : null,
            shown.Exists(mark => double.IsInfinity((mark.Upper - mark.Lower) ?? 0)) ? "An arrow marks a side without a limit." : null,
            Plot.Omission(quantity == IntervalKind.VarianceRatio ? "most unequal" : "largest", rows.Count, all.Count, quantity == IntervalKind.VarianceRatio ? "ratios" : $"{quantity}s".ToLowerInvariant())));

        Pen PenOf(string method) => Theme.Pens[allMethods.IndexOf(method)];

        double Position(double value) => isLogarithmic ? Math.Log10(value) : value;
    }

    /// <summary>A pair that does not fit one line breaks between its groups.</summary>
    private static List<string> Label(IntervalRow row, int rowCount)
    {
        if (row.Versus is null)
        {
            return RowChart.Wrap(row.Label, rowCount);
        }

        Ruler ruler = RowChart.FontFor(rowCount).Ruler;
        string sign = row.Quantity == IntervalKind.VarianceRatio ? "/" : "−", whole = $"{Markup.InPlace(row.Label)} {sign} {Markup.InPlace(row.Versus)}";
        return ruler.Width(whole) <= RowChart.LabelWidth ? [whole] : [.. Lines(row.Label), .. Lines(row.Versus).Select((line, index) => index == 0 ? $"{sign} {line}" : line)];

        IEnumerable<string> Lines(string label) => ruler.Wrap(label, RowChart.LabelWidth, maxLines: 3).Select(Markup.InPlace);
    }

    private static string Subject(IntervalKind quantity) => quantity switch
    {
        IntervalKind.Difference => "differences between groups",
        IntervalKind.Contrast => "contrasts",
        IntervalKind.VarianceRatio => "ratios of variances",
        IntervalKind.Variance => "estimated variances",
        _ => "estimated means",
    };

    private static string AxisTitle(IntervalRow row) => row.Quantity switch
    {
        IntervalKind.Difference => Captions.Of(Captions.IsOfRanks(row.Family) ? "Difference of mean ranks" : "Difference", "in", row.Family.Analysis),
        IntervalKind.Contrast => Captions.Of("Contrast", "in", row.Family.Analysis),
        IntervalKind.VarianceRatio => "Ratio of variances (logarithmic scale)",
        IntervalKind.Variance => "Variance (logarithmic scale)",
        _ => Captions.Of("Mean", "of", row.Family.Analysis),
    };
}
