using McpStats.Reports.Drawing;

namespace McpStats.Reports.Plots;

/// <param name="Title">Stands above the panels' own headings. If it is empty, a single panel has no heading.</param>
/// <param name="Top">The most rows or groups of a panel; null for the plot's own limit.</param>
/// <param name="Step">The place of the last digit of a written mean; null to choose it from the means.</param>
internal sealed record PlotOptions(string? Title = null, int? Top = null, double? Step = null)
{
    public FigureOptions Figure { get; init; } = new();

    /// <summary>Ends the sorting of observations, which takes seconds for millions of them.</summary>
    public CancellationToken Cancellation { get; init; }
}

/// <summary>
/// What all plots share: a panel for each analysis, one below the other, and a note of what was left out.
/// </summary>
internal static class Plot
{
    public const int MaxPanels = 12;
    public const int MaxRows = 100;

    public static Figure Of<TPanel>(
        IEnumerable<TPanel> panels, PlotOptions options, Func<TPanel, string> heading, Action<Figure, TPanel> draw)
    {
        List<TPanel> all = [.. panels];
        return Figure.Fit(options.Figure, figure =>
        {
            if (options.Title is { Length: > 0 } title)
            {
                figure.Heading(title, Theme.Title);
            }

            foreach (TPanel panel in all.Take(MaxPanels))
            {
                if (options.Title is null || all.Count > 1)
                {
                    figure.Heading(heading(panel), options.Title is null ? Theme.Title : Theme.Heading);
                }

                figure.Name ??= heading(panel);
                draw(figure, panel);
            }

            figure.Note(Omission("first", MaxPanels, all.Count, "panels"));
        });
    }

    /// <summary>"Only the first 12 of 30 panels are shown.", or nothing if all are.</summary>
    public static string Omission(string which, int shown, int total, string things) =>
        shown < total ? $"Only the {which} {Wording.Count(shown)} of {Wording.Count(total)} {things} are shown." : "";

    /// <summary>Rows of one method and analysis that disagree would be drawn over each other.</summary>
    public static IEnumerable<TRow> Unique<TRow, TKey>(
        IEnumerable<TRow> rows, Func<TRow, TKey> key, Func<TRow, string> name)
    {
        foreach (IGrouping<TKey, TRow> same in rows.GroupBy(key))
        {
            if (same.Distinct().Count() > 1)
            {
                string label = name(same.First());
                throw new McpStatsException(
                    "ConflictingRows",
                    $"{Wording.Quote(label)} stands twice, with the same Response, By and Method but other results.",
                    "Plot each analysis in turn.")
                {
                    Target = label,
                };
            }

            yield return same.First();
        }
    }
}
