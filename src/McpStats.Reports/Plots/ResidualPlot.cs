using MathNet.Numerics.Distributions;
using McpStats.Reports.Drawing;
using McpStats.Reports.Text;
using OxyPlot;

namespace McpStats.Reports.Plots;

/// <summary>The residuals against the fitted values, beside their normal quantile plot.</summary>
internal static class ResidualPlot
{
    private const double Height = 220;
    private const double Gap = 14;

    /// <summary>Beyond this, points only add to the size of the file.</summary>
    private const int MostPoints = 1500;

    public static Figure Draw(AnalysisName analysis, double[] fitted, double[] residuals, PlotOptions options) =>
        Plot.Of(
            [analysis],
            options,
            name => Captions.Heading(name, "residuals"),
            (figure, _) => DrawPanel(figure, fitted, residuals, options.Cancellation));

    private static void DrawPanel(Figure figure, double[] fitted, double[] residuals, CancellationToken cancellation)
    {
        int count = residuals.Length;
        double[] sorted = [.. residuals];
        int[] rowAt = [.. Enumerable.Range(0, count)];
        Sorting.Sort(sorted, cancellation, rowAt);
        int[] ranks = Swarm.Thinned([.. Enumerable.Range(0, count)], MostPoints);
        (double X, double Y)[] againstFit = Array.ConvertAll(ranks, rank => (fitted[rowAt[rank]], sorted[rank]));
        (double X, double Y)[] againstNormal =
            Array.ConvertAll(ranks, rank => (NormalScore(rank, count), sorted[rank]));

        // Normal residuals would lie along this line, whose slope is their root mean square.
        double slope = Math.Sqrt(residuals.Average(residual => residual * residual));
        double reach = againstNormal[^1].X;
        var y = Scale.Around([sorted[0], sorted[^1], -slope * reach, slope * reach], "Residual");
        var fitScale = Scale.Around(againstFit.Select(point => point.X), "Fitted value");
        var normalScale = Scale.Around([-reach, reach], "Normal score");
        double middle = (Figure.Left + figure.Right) / 2;
        figure.SideBySide(
            () => DrawHalf(
                Figure.Left, middle - Gap, fitScale, againstFit, [(fitScale.Minimum, 0), (fitScale.Maximum, 0)]),
            () => DrawHalf(
                middle, figure.Right, normalScale, againstNormal, [(-reach, -slope * reach), (reach, slope * reach)]));
        figure.Note(
            "On the left, the spread should be about the same at every fitted value.",
            "On the right, normal errors lie near the line.",
            count > MostPoints
                ? $"Of the {Wording.Count(count)} residuals, {Wording.Count(MostPoints)} are drawn, spaced by rank."
                : null);

        void DrawHalf(double from, double to, Scale x, (double X, double Y)[] points, (double X, double Y)[] line)
        {
            double left = from + Chart.TitleRoom + y.LabelWidth;
            Chart chart =
                new(figure, left, to - x.LabelWidth / 2, Chart.HeightIn(figure, Height), x, y, titleLeft: from);
            chart.Line(line, Theme.Grey, 1, LineStyle.Dash);
            chart.Markers(points, Theme.Main, OxyColor.FromAColor(90, Theme.Main.Colour), count > 200 ? 0.5 : 0.8);
            chart.Draw();
        }
    }

    /// <summary>
    /// Blom's approximation to the expected normal order statistic: Φ⁻¹((i − 3/8) / (n + 1/4)), for i from 1.
    /// </summary>
    private static double NormalScore(int rank, int count) => Normal.InvCDF(0, 1, (rank + 1 - 0.375) / (count + 0.25));
}
