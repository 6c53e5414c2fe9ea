using McpStats.Comparisons;
using McpStats.Reports.Drawing;
using McpStats.Reports.Text;
using OxyPlot;

namespace McpStats.Reports.Plots;

/// <param name="BestDensity">That under the most probable clustering, for a mean.</param>
internal readonly record struct CurvePoint(double Value, double Density, double? BestDensity);

/// <summary>The posterior of a mean or, with a Versus, of a difference.</summary>
internal sealed record Curve(
    PairFamily Family, string Group, string? Versus, double ProbabilityEqual, CurvePoint[] Points)
{
    /// <summary>That of Versus − Group.</summary>
    public Curve Reversed() => this with
    {
        Group = Versus!,
        Versus = Group,
        Points = [.. Enumerable.Reverse(Points).Select(point => point with { Value = -point.Value })],
    };
}

/// <summary>Figures 2, 3 and 5 of Neath and Cavanaugh.</summary>
internal static class DensityPlot
{
    private const double Height = 220;

    public static Figure DrawDifferences(
        IEnumerable<Curve> curves, string? group, string? versus, PlotOptions options) =>
        Plot.Of(
            Select([.. curves.Where(curve => curve.Versus is not null)], group, versus),
            options,
            Heading,
            DrawDifference);

    public static Figure DrawMeans(IEnumerable<Curve> curves, string? group, PlotOptions options) =>
        Plot.Of(Select([.. curves.Where(curve => curve.Versus is null)], group, null), options, Heading, DrawMean);

    private static string Heading(Curve curve)
    {
        string group = Markup.InPlace(curve.Group);
        string subject = curve.Versus is null ? $"the mean of {group}" : $"{group} − {Markup.InPlace(curve.Versus)}";
        return Captions.Heading(curve.Family, $"posterior of {subject}");
    }

    private static List<Curve> Select(List<Curve> curves, string? group, string? versus)
    {
        if (curves.Count == 0)
        {
            throw new McpStatsException("UnsuitableKind", "This posterior holds no densities.") { Target = "Kind" };
        }

        string[] labels =
            [.. curves.SelectMany(curve => new[] { curve.Versus, curve.Group }).OfType<string>().Distinct()];
        if (new[] { group, versus }.OfType<string>().Except(labels).FirstOrDefault() is { } unknown)
        {
            throw new McpStatsException(
                "UnknownGroup", $"{Wording.Quote(unknown)} is not a group.", $"The groups are {Wording.Names(labels)}.")
            {
                Target = unknown,
            };
        }

        List<Curve> chosen = [.. curves
            .Select(curve => IsTurned(curve) ? curve.Reversed() : curve)
            .Where(curve => (group ?? curve.Group) == curve.Group && (versus ?? curve.Versus) == curve.Versus)];
        return chosen.Count > 0 ? chosen : throw NoCurve(group!, versus!);

        bool IsTurned(Curve curve) => curve.Versus is not null && (curve.Versus == group || curve.Group == versus);
    }

    private static McpStatsException NoCurve(string group, string versus)
    {
        if (group == versus)
        {
            return new McpStatsException(
                "MissingPair",
                $"{Mention.Option("Group")} and {Mention.Option("Versus")} must name two different groups.")
            {
                Target = group,
            };
        }

        return new McpStatsException(
            "MissingPair",
            $"The posterior holds no curve of {Wording.Quote(group)} against {Wording.Quote(versus)}. "
            + "With many groups, it keeps curves only for the pairs whose estimates are next to each other.",
            $"Leave out {Mention.Option("Versus")} to see them.")
        {
            Target = versus,
        };
    }

    /// <summary>
    /// As in the paper, the curve is scaled to the probability of a difference, to be compared with the spike.
    /// </summary>
    private static void DrawDifference(Figure figure, Curve curve)
    {
        double peak = curve.Points.Max(point => point.Density);
        double equal = curve.ProbabilityEqual;
        (double X, double Y)[] slab =
            [.. curve.Points.Select(point => (point.Value, peak > 0 ? (1 - equal) * (point.Density / peak) : 0))];
        Pen spike = Theme.Pens[1];
        figure.Legend([($"Equal: probability {Numerals.Probability(equal)}", spike)]);
        string title = Captions.OnScale(Captions.Of("Difference", "in", curve.Family.Analysis), curve.Family.Transform);
        var x = Scale.Around(slab.Select(point => point.X).Append(0), title);
        var chart = Chart.Across(figure, Height, x, new Scale(0, 1, "Probability"));
        chart.Shade(slab, Theme.Main.Colour);
        chart.Line(slab, Theme.Main.Colour, 2);
        chart.Line([(0, 0), (0, equal)], spike.Colour, 2.5);
        chart.Markers([(0, equal)], spike);
        chart.Draw();
        figure.Note(
            Captions.Sentence(curve.Family.Method),
            "The spike at zero is the probability of equal means.",
            "The curve is the density of the difference otherwise, scaled so that its peak is the "
            + "remaining probability.");
    }

    private static void DrawMean(Figure figure, Curve curve)
    {
        (double X, double Y)[] averaged = [.. curve.Points.Select(point => (point.Value, point.Density))];
        (double X, double Y)[] best = [.. curve.Points.Select(point => (point.Value, point.BestDensity ?? 0))];
        figure.Legend(
            [("Averaged over clusterings", Theme.Main), ("Under the most probable clustering", Theme.Pens[1])],
            asLines: true,
            withMarkers: false);
        string title = Captions.OnScale(Captions.Of("Mean", "of", curve.Family.Analysis), curve.Family.Transform);
        var chart = Chart.Across(
            figure,
            Height,
            Scale.Around(averaged.Select(point => point.X), title),
            Scale.Around(averaged.Concat(best).Select(point => point.Y), "Density") with { Minimum = 0 });
        chart.Shade(averaged, Theme.Main.Colour);
        chart.Line(averaged, Theme.Main.Colour, 2);
        chart.Line(best, Theme.Pens[1].Colour, 1.5, LineStyle.Dash);
        chart.Draw();
        figure.Note(Captions.Sentence(curve.Family.Method));
    }
}
