using McpStats.Experiments;

namespace McpStats.Reports.Pages;

/// <summary>An analysis of a report, with either its results or the reason why it has none.</summary>
internal sealed record ReportEntry(AnalysisName Name, Study? Study, McpStatsException? Fault);

/// <summary>One page that needs nothing else: the findings first, then the evidence, the warnings and the methods.</summary>
internal sealed class Report
{
    private const int MaxAnalyses = 100;

    private readonly ReportOptions options;
    private readonly Vocabulary vocabulary;
    private readonly IReadOnlyList<AnalysisWarning> readingWarnings;

    /// <summary>Does the analyses. One that fails among several becomes a note; if all fail, so does the report.</summary>
    /// <param name="reading">Holds the warnings that reading the data raised, and takes the progress.</param>
    public Report(IReadOnlyList<(AnalysisName Name, Func<Experiment> Build)> analyses, ReportOptions options, AnalysisContext reading)
    {
        if (analyses.Count > MaxAnalyses)
        {
            throw new McpStatsException("TooManyAnalyses", $"A report takes up to {MaxAnalyses} analyses, and there are {Wording.Count(analyses.Count)}. Name fewer -Response columns, or write a report for each stratum.");
        }

        (this.options, readingWarnings, vocabulary) = (options, reading.Warnings, reading.Vocabulary);
        Entries = [.. analyses.Select((analysis, index) =>
        {
            reading.Report($"Analysis {index + 1} of {analyses.Count}", (double)index / analyses.Count);
            try
            {
                return new ReportEntry(analysis.Name, new Study(analysis.Build(), options, reading.ForPart()), null);
            }
            catch (McpStatsException fault) when (analyses.Count > 1)
            {
                return new ReportEntry(analysis.Name, null, fault);
            }
        })];
        if (Entries.All(entry => entry.Study is null))
        {
            throw new McpStatsException(Entries[0].Fault!.ErrorId, $"None of the {Entries.Count} analyses can be done. {Entries[0].Name}: {Entries[0].Fault!.InWordsOf(reading.Vocabulary)}", Entries[0].Fault);
        }
    }

    public IReadOnlyList<ReportEntry> Entries { get; }

    /// <summary>Those of the analyses, each named if there are several.</summary>
    public IEnumerable<string> Warnings =>
        Entries.SelectMany(entry => entry.Study?.Context.Warnings ?? [], (entry, warning) => Entries.Count > 1 ? $"{entry.Name}: {warning.Message}" : warning.Message);

    public string ToHtml()
    {
        Study[] studies = [.. Entries.Select(entry => entry.Study).OfType<Study>()];
        string title = options.Title ?? (Entries is [{ Name.Response: not null } only] ? $"{only.Name} by {studies[0].Experiment.GroupName}" : "Comparison of groups");
        Html html = new();
        html.Heading(1, title);
        for (int index = 0; index < Entries.Count; index++)
        {
            html.Within("div", "finding", () => WriteFinding(html, index));
        }

        for (int index = 0; index < Entries.Count; index++)
        {
            WriteChapter(html, index);
        }

        string[] warnings = [.. readingWarnings.Select(warning => warning.Message), .. Warnings];
        html.Heading(2, "Warnings");
        if (warnings.Length == 0)
        {
            html.Paragraph("None was raised.");
        }
        else
        {
            html.List(warnings, "warnings");
        }

        MethodsSection.Write(html, studies, options);
        return html.ToPage(title);
    }

    private static string Anchor(int index) => $"analysis-{index + 1}";

    private void WriteFinding(Html html, int index)
    {
        ReportEntry entry = Entries[index];
        if (Entries.Count > 1)
        {
            html.Link(entry.Name.ToString(), Anchor(index));
        }

        foreach (string paragraph in entry.Study is { } study ? Finding.Paragraphs(study, options, readingWarnings.Count + study.Context.Warnings.Count) : ["This could not be analysed."])
        {
            html.Paragraph(paragraph);
        }
    }

    private void WriteChapter(Html html, int index)
    {
        if (Entries is [{ Study: { } only }])
        {
            new Chapter(html, only, level: 2).Write();
            return;
        }

        html.Within("section", "chapter", () =>
        {
            html.Heading(2, Entries[index].Name.ToString(), Anchor(index));
            if (Entries[index].Study is { } study)
            {
                new Chapter(html, study, level: 3).Write();
            }
            else
            {
                html.Paragraph($"This could not be analysed. {Entries[index].Fault!.InWordsOf(vocabulary)}");
            }
        });
    }
}
