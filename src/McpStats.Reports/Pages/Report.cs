using McpStats.Experiments;
using McpStats.Reports.Journal;

namespace McpStats.Reports.Pages;

/// <summary>An analysis of a report, with either its results or the reason why it has none.</summary>
internal sealed record ReportEntry(AnalysisName Name, Study? Study, McpStatsException? Fault);

/// <summary>
/// One page that needs nothing else: the sizes of the differences with any doubts about them, the table of means, and
/// then the evidence, the warnings and the methods.
/// </summary>
internal sealed class Report
{
    private const int MaxAnalyses = 100;

    /// <summary>More responses than this go into further tables of means, as they would not fit the page.</summary>
    private const int MostResponsesInTable = 6;

    private readonly ReportOptions options;
    private readonly AnalysisContext reading;
    private readonly Study[] studies;

    /// <summary>
    /// Does the analyses. One that fails among several becomes a note; if all fail, so does the report.
    /// </summary>
    /// <param name="reading">Holds the warnings that reading the data raised, and takes the progress.</param>
    public Report(
        IReadOnlyList<(AnalysisName Name, Func<Experiment> Build)> analyses,
        ReportOptions options,
        AnalysisContext reading)
    {
        if (analyses.Count > MaxAnalyses)
        {
            throw new McpStatsException(
                "TooManyAnalyses",
                $"A report takes up to {MaxAnalyses} analyses, and there are {Wording.Count(analyses.Count)}.",
                $"Name fewer {Mention.Option("Response")} columns, or write a report for each stratum.")
            {
                Target = analyses.Count,
            };
        }

        this.options = options;
        this.reading = reading;
        List<ReportEntry> entries = [];
        foreach ((AnalysisName name, Func<Experiment> build) in analyses)
        {
            reading.Report($"Analysis {entries.Count + 1} of {analyses.Count}", (double)entries.Count / analyses.Count);
            try
            {
                entries.Add(new ReportEntry(name, new Study(build(), options, reading.ForPart()), null));
            }
            catch (McpStatsException fault) when (analyses.Count > 1)
            {
                entries.Add(new ReportEntry(name, null, fault));
            }
        }

        Entries = entries;
        studies = [.. entries.Select(entry => entry.Study).OfType<Study>()];
        if (studies.Length == 0 && entries[0] is { Fault: { } first, Name: var firstName })
        {
            Phrase cause = $"None of the {entries.Count} analyses can be done. {firstName}: {first.Cause}";
            throw new McpStatsException(first.ErrorId, cause, first.Remedy) { Target = first.Target };
        }
    }

    public IReadOnlyList<ReportEntry> Entries { get; }

    /// <summary>Those of the analyses, each named if there are several.</summary>
    public IEnumerable<string> Warnings => Entries.SelectMany(
        entry => entry.Study?.Warnings ?? [],
        (entry, warning) => Entries.Count > 1 ? $"{entry.Name}: {warning}" : warning);

    public string GroupName => studies[0].Experiment.GroupName;

    private string[] ReadingWarnings => [.. reading.Warnings.Select(warning => warning.Message)];

    public string ToHtml(ReportCommands commands)
    {
        string title = options.Title ?? Entries switch
        {
            [{ Name.Response: not null } only] => $"{only.Name} by {GroupName}",
            _ => "Comparison of groups",
        };
        Html html = new();
        html.Heading(1, title);
        if (Entries.Count > 1 && ReadingWarnings.Length > 0)
        {
            html.Within(
                "div", "finding", () => WriteDoubts(html, "These cautions concern all the analyses:", ReadingWarnings));
        }

        for (int index = 0; index < Entries.Count; index++)
        {
            html.Within("div", "finding", () => WriteFinding(html, index));
        }

        WriteTablesOfMeans(html);
        for (int index = 0; index < Entries.Count; index++)
        {
            WriteChapter(html, index);
        }

        WriteWarnings(html);
        new MethodsSection(studies, options).Write(html);
        html.Heading(2, "To reproduce this page");
        html.Paragraph(commands.Note, "It writes this file again.");
        html.Code(commands.Page);
        html.Paragraph(
            "This one writes the table of means as a workbook. End its path in .html, .md or .csv for another format.");
        html.Preformatted(commands.Table);
        return html.ToPage(title);
    }

    private static string Anchor(int index) => $"analysis-{index + 1}";

    private static void WriteDoubts(Html html, string lead, IReadOnlyList<string> doubts)
    {
        if (doubts.Count > 0)
        {
            html.Within("aside", "doubts", () =>
            {
                html.Paragraph(lead);
                html.List(doubts, "warnings");
            });
        }
    }

    private void WriteFinding(Html html, int index)
    {
        ReportEntry entry = Entries[index];
        if (Entries.Count > 1)
        {
            html.Link(entry.Name.ToString(), Anchor(index));
        }

        if (entry.Study is not { } study)
        {
            html.Paragraph("This could not be analysed.");
            return;
        }

        List<string> doubts = Doubts.Of(study, options);
        bool isInDoubt = doubts.Count + ReadingWarnings.Length > 0;
        foreach (Comparison comparison in study.Comparisons.Take(Study.MostLevelsInDetail))
        {
            html.Paragraph(new Synopsis(comparison, isInDoubt).Paragraph());
        }

        html.Note(
            Synopsis.Interaction(study),
            study.Comparisons.Length > Study.MostLevelsInDetail ? "The table of means has the other levels." : null,
            Doubts.Unchecked(study));
        WriteDoubts(
            html, "Read these results with care:", Entries.Count > 1 ? doubts : [.. ReadingWarnings, .. doubts]);
    }

    private void WriteTablesOfMeans(Html html)
    {
        html.Heading(2, "Table of means");
        Experiment first = studies[0].Experiment;
        int responsesInTable = first.Transform == Transform.None ? MostResponsesInTable : MostResponsesInTable / 2;
        List<string?> responses = [.. studies.Select(study => study.Experiment.Analysis.Response).Distinct()];
        foreach (IGrouping<int, Study> table in studies.GroupBy(TableOf))
        {
            FamilyDigest[] families =
                [.. table.SelectMany(study => study.Comparisons, (_, comparison) => comparison.Digest)];
            html.JournalTable(TableBuilder.Build(families, new TableOptions(GroupName: GroupName), reading));
        }

        int TableOf(Study study) => responses.IndexOf(study.Experiment.Analysis.Response) / responsesInTable;
    }

    private void WriteChapter(Html html, int index)
    {
        if (Entries is [{ Study: { } only }])
        {
            new Chapter(html, only, level: 2, reading.Cancellation).Write();
            return;
        }

        ReportEntry entry = Entries[index];
        html.Within("section", "chapter", () =>
        {
            html.Heading(2, entry.Name.ToString(), Anchor(index));
            if (entry.Study is { } study)
            {
                new Chapter(html, study, level: 3, reading.Cancellation).Write();
            }
            else
            {
                html.Paragraph("This could not be analysed.", entry.Fault!.InWordsOf(reading.Vocabulary));
            }
        });
    }

    private void WriteWarnings(Html html)
    {
        string[] warnings = [.. ReadingWarnings, .. Warnings];
        html.Heading(2, "Warnings");
        if (warnings.Length == 0)
        {
            html.Paragraph("None was raised.");
        }
        else
        {
            html.List(warnings, "warnings");
        }
    }
}
