using McpStats.Comparisons;
using McpStats.Reports.Drawing;
using McpStats.Reports.Text;
using OxyPlot;

namespace McpStats.Reports.Plots;

/// <summary>Intervals against the line of no difference, with the methods side by side in each row.</summary>
internal static class IntervalPlot
{
    private const int RowsOfMany = 40;
    private const double LaneHeight = 11;

    /// <summary>The share of the axis that is added for the arrows of infinite limits.</summary>
    private const double ArrowRoom = 0.12;

    public static Figure Draw(IEnumerable<IntervalRow> rows, PlotOptions options)
    {
        List<IntervalRow> all = [.. Plot.Unique(
            rows,
            row => (row.Family, row.Estimand, row.Label, row.Versus),
            row => Captions.Join(" against ", row.Label, row.Versus))];
        List<string> methods = [.. all.Select(MethodOf).Distinct()];
        if (methods.Count > Theme.Pens.Length)
        {
            throw new McpStatsException(
                "TooManyMethods",
                $"A plot can tell {Theme.Pens.Length} methods or levels apart, and there are {methods.Count}: "
                + $"{Wording.Names(methods)}.",
                "Plot fewer at a time.")
            {
                Target = methods.Count,
            };
        }

        return Plot.Of(
            all.GroupBy(row => (row.Family.Analysis, row.Estimand, row.Family.Quantity, row.Family.Transform)),
            options,
            panel => Captions.Heading(panel.First().Family, IntervalCaptions.Subject(panel.First())),
            (figure, panel) => DrawPanel(figure, Aligned(panel), methods, options.Top));
    }

    private static string MethodOf(IntervalRow row) => Captions.Method(row.Family);

    /// <summary>
    /// Turns A − B round where an earlier method has B − A, as Dunnett's may, so that they share a row.
    /// </summary>
    private static List<IntervalRow> Aligned(IEnumerable<IntervalRow> marks)
    {
        Dictionary<(string?, string?), PairFamily> owners = [];
        List<IntervalRow> aligned = [];
        foreach (IntervalRow mark in marks)
        {
            bool isTurned = mark.Estimand == Estimand.Difference
                && owners.TryGetValue((mark.Versus, mark.Label), out PairFamily? owner)
                && owner != mark.Family;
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
        List<IntervalRow[]> all = [.. marks.GroupBy(mark => (mark.Label, mark.Versus), (_, row) => row.ToArray())];
        List<IntervalRow[]> rows = RowsToShow(all, top);
        List<IntervalRow> shown = [.. rows.SelectMany(row => row)];
        List<string> methods = [.. allMethods.Intersect(shown.Select(MethodOf))];

        // Beside verdicts, a filled marker would claim one, so an estimate without any is a tick.
        bool hasVerdicts = shown.Exists(mark => mark.IsMarked is not null);
        HashSet<string> ticked = [.. shown.Where(mark => hasVerdicts && mark.IsMarked is null).Select(MethodOf)];
        figure.Legend(methods.Where(method => method.Length > 0).Select(method => (method, PenOf(method))));

        var chart = RowChart.Create(
            figure,
            rows.ConvertAll(row => Label(figure, row[0], rows.Count)),
            ScaleOf(shown),
            methods.Count * LaneHeight + 3,
            Verdicts(rows));
        if (!shown[0].IsOfOneGroup)
        {
            chart.Rule(0);
        }

        foreach (double tolerance in shown.SelectMany(Tolerances).Distinct())
        {
            chart.Rule(tolerance, LineStyle.Dot);
        }

        for (int row = 0; row < rows.Count; row++)
        {
            foreach (IntervalRow mark in rows[row])
            {
                double lane = (methods.Count - 1) / 2.0 - methods.IndexOf(MethodOf(mark));
                DrawMark(chart, mark, chart.Middle(row) + LaneHeight * lane, PenOf(MethodOf(mark)));
            }
        }

        chart.Draw();
        string omission = IntervalCaptions.Omission(shown[0], rows.Count, all.Count);
        figure.Note([.. IntervalCaptions.Key(shown, methods.Count), omission]);

        Pen PenOf(string method)
        {
            Pen pen = Theme.Pens[allMethods.IndexOf(method)];
            return ticked.Contains(method) ? pen with { Marker = MarkerType.None } : pen;
        }
    }

    private static List<IntervalRow[]> RowsToShow(List<IntervalRow[]> all, int? top)
    {
        bool areManyPairs = all.Count > Plot.MaxRows && all[0][0].Versus is not null;
        int limit = top ?? (areManyPairs ? RowsOfMany : Plot.MaxRows);
        return all.Count <= limit ? all : [.. all.OrderByDescending(row => row.Max(Interest)).Take(limit)];
    }

    /// <summary>Of too many rows, those with the most of this are kept.</summary>
    private static double Interest(IntervalRow mark)
    {
        if (mark.Estimand == Estimand.DifferenceFromBest)
        {
            // The best may be the highest or the lowest. Either way, the groups that are furthest from it go first.
            return mark.IsMarked == true ? double.PositiveInfinity : -Math.Abs(mark.Estimate);
        }

        return mark.IsOfOneGroup ? mark.Estimate : Math.Abs(mark.Position(mark.Estimate));
    }

    private static double[] Tolerances(IntervalRow mark) =>
        mark.Equivalence is (_, double tolerance) ? [mark.Position(-tolerance), mark.Position(tolerance)] : [];

    private static SideColumn[] Verdicts(List<IntervalRow[]> rows)
    {
        List<string> cells =
            rows.ConvertAll(row => Captions.Join(", ", [.. row.Select(mark => mark.Equivalence?.Verdict)]));
        return cells.Exists(cell => cell.Length > 0)
            ? [new SideColumn("Verdict", cells, HorizontalAlignment.Left)]
            : [];
    }

    private static Scale ScaleOf(List<IntervalRow> marks)
    {
        List<double> values = marks[0].IsOfOneGroup ? [] : [0];
        foreach (IntervalRow mark in marks)
        {
            values.AddRange(new[] { mark.Estimate, mark.Lower, mark.Upper }.OfType<double>().Select(mark.Position));
            values.AddRange(Tolerances(mark));
        }

        var scale = Scale.Around(values, IntervalCaptions.AxisTitle(marks[0]));
        double room = ArrowRoom * (scale.Maximum - scale.Minimum);
        return scale with
        {
            Minimum = scale.Minimum - (values.Contains(double.NegativeInfinity) ? room : 0),
            Maximum = scale.Maximum + (values.Contains(double.PositiveInfinity) ? room : 0),
            IsLogarithmic = marks[0].HasLogarithmicAxis,
        };
    }

    private static void DrawMark(RowChart chart, IntervalRow mark, double y, Pen pen)
    {
        if (mark is { Lower: { } lower, Upper: { } upper })
        {
            chart.Interval(mark.Position(lower), mark.Position(upper), y, pen.Colour);
        }

        double x = mark.Position(mark.Estimate);
        if (pen.Marker == MarkerType.None)
        {
            chart.Line([(x, y - 4.5), (x, y + 4.5)], pen.Colour, 2.5);
        }
        else
        {
            chart.Markers([(x, y)], pen, mark.IsMarked == false ? OxyColors.White : null);
        }
    }

    /// <summary>A pair that does not fit one line breaks between its groups.</summary>
    private static List<string> Label(Figure figure, IntervalRow row, int rowCount)
    {
        Ruler ruler = RowChart.FontFor(rowCount).Ruler;
        double width = RowChart.LabelWidth(figure);
        if (row.Versus is null)
        {
            return ruler.Wrap(row.Label, width, maxLines: 3);
        }

        string sign = row.HasLogarithmicAxis ? "/" : "−";
        string whole = $"{Markup.InPlace(row.Label)} {sign} {Markup.InPlace(row.Versus)}";
        if (ruler.Width(whole) <= width)
        {
            return [whole];
        }

        List<string> versus = Lines(row.Versus);
        return [.. Lines(row.Label), $"{sign} {versus[0]}", .. versus.Skip(1)];

        List<string> Lines(string label) => ruler.Wrap(label, width, maxLines: 3).ConvertAll(Markup.InPlace);
    }
}
