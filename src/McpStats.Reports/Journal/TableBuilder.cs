using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Reports.Text;

namespace McpStats.Reports.Journal;

/// <param name="GroupName">The heading of the column of labels.</param>
/// <param name="Digits">The decimals of the means; null to choose them from the standard errors.</param>
internal sealed record TableOptions(string? Title = null, string GroupName = "Group", int? Digits = null)
{
    /// <summary>Gives the heading of a response from its name, which is null if it has none.</summary>
    public Func<string?, string?> HeadingOf { get; init; } = response => response;
}

/// <summary>Lays out families of pairs as a <see cref="JournalTable"/>.</summary>
internal static class TableBuilder
{
    /// <summary>A worksheet has 16,384 columns, and each of ours takes two.</summary>
    private const int MaxColumns = 8000;

    private static readonly (string Label, Func<TableColumn, FamilyDigest, TableCell> Cell)[] Statistics =
    [
        (TableNotes.StandardError, (column, family) => column.StandardError(family)),
        (TableNotes.LeastDifference, (column, family) => column.LeastDifference(family)),
        (TableNotes.LeastRatio, (column, family) => column.LeastRatio(family)),
        (TableNotes.DegreesOfFreedom, (column, family) => column.DegreesOfFreedom(family)),
    ];

    /// <param name="families">Each has been finished.</param>
    public static JournalTable Build(
        IReadOnlyList<FamilyDigest> families, TableOptions options, AnalysisContext context)
    {
        List<TableColumn> columns = [.. Columns(families, options, context)];
        if (columns.Count > MaxColumns)
        {
            throw new McpStatsException(
                "TooManyAnalyses",
                $"A table takes up to {Wording.Count(MaxColumns)} columns, and this one has "
                + $"{Wording.Count(columns.Count)}.",
                "Make a table of fewer responses.")
            {
                Target = columns.Count,
            };
        }

        if (options.Digits is not null)
        {
            WarnOfHiddenDifference(columns, context);
        }

        // An analysis may lack a group, so the fullest one gives the order, which is the same in every block.
        Dictionary<string, int> order = [];
        IEnumerable<FamilyDigest> fullestFirst = families.OrderByDescending(family => family.Groups.Count);
        foreach (MarkedMean group in fullestFirst.SelectMany(family => family.Groups))
        {
            if (!order.ContainsKey(group.Group))
            {
                order.Add(group.Group, order.Count);
            }
        }

        var strata = LevelOrder.Sort(
            families.Select(family => TableColumn.StratumOf(family.Family)).Distinct(), stratum => stratum.By);
        TableBlock[] blocks = [.. strata.Select(stratum => Block(stratum, order, columns, context))];
        string[] headings = [options.GroupName, .. columns.Select(column => column.Heading)];
        return new JournalTable(options.Title, headings, blocks, [.. TableNotes.Of(columns, blocks)]);
    }

    /// <summary>
    /// A response has one column, unless some stratum has it by several methods or on several scales.
    /// </summary>
    private static IEnumerable<TableColumn> Columns(
        IReadOnlyList<FamilyDigest> families, TableOptions options, AnalysisContext context)
    {
        foreach (var response in families.GroupBy(family => family.Family.Analysis.Response))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            string? name = options.HeadingOf(response.Key);
            bool isRepeated =
                response.Select(family => TableColumn.StratumOf(family.Family)).Distinct().Count() < response.Count();
            foreach (var column in response.GroupBy(family => KeyOf(family.Family, isRepeated)))
            {
                PairFamily key = column.Key;
                string heading = HeadingOf(name, key, isRepeated);
                if (Captions.ScaleOf(key) == Transform.None)
                {
                    yield return new TableColumn(heading, [.. column], Transform.None, options.Digits);
                    continue;
                }

                yield return new TableColumn(heading, [.. column], key.Transform, options.Digits);
                yield return new TableColumn(
                    $"{heading}, {Captions.Scale(key.Transform)}", [.. column], Transform.None, null);
            }
        }
    }

    /// <summary>What the families of one column share.</summary>
    private static PairFamily KeyOf(PairFamily family, bool byMethod)
    {
        AnalysisName response = new(family.Analysis.Response, null);
        return byMethod
            ? family with { Analysis = response, Within = null }
            : new PairFamily(response, null, null) { Quantity = family.Quantity, Transform = family.Transform };
    }

    private static string HeadingOf(string? response, PairFamily key, bool namesMethod)
    {
        string quantity = Captions.Noun(key.Quantity);
        string heading = response ?? Captions.Capitalised(quantity);
        if (response is not null && key.Quantity != Quantity.Mean)
        {
            heading += $", {quantity}";
        }

        string control = key.Control is null ? "" : $", against {key.Control}";
        return namesMethod ? $"{heading} ({Captions.Method(key)}{control})" : heading;
    }

    private static TableBlock Block(
        (string? Within, string? By) stratum,
        Dictionary<string, int> order,
        List<TableColumn> columns,
        AnalysisContext context)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        FamilyDigest?[] parts = [.. columns.Select(column => column.In(stratum))];
        Dictionary<string, MarkedMean>?[] means =
            Array.ConvertAll(parts, part => part?.Groups.ToDictionary(group => group.Group));
        IEnumerable<string> labels =
            means.SelectMany(column => column?.Keys.ToArray() ?? []).Distinct().OrderBy(label => order[label]);
        TableRow[] rows = [.. labels.Select(label => Row(label, index => MeanCell(label, index)))];
        TableRow[] statistics =
        [
            .. Statistics
                .Select(statistic => Row(statistic.Label, index => StatisticCell(statistic.Cell, index)))
                .Where(row => Array.Exists(row.Cells, cell => cell != TableCell.Empty)),
        ];
        return new TableBlock(Captions.Stratum(stratum.Within, stratum.By), rows, statistics);

        TableRow Row(string label, Func<int, TableCell> cell) =>
            new(label, [.. Enumerable.Range(0, columns.Count).Select(cell)]);

        TableCell MeanCell(string label, int index) =>
            means[index] is { } column && column.TryGetValue(label, out MarkedMean? group)
                ? columns[index].Mean(group)
                : TableCell.Empty;

        TableCell StatisticCell(Func<TableColumn, FamilyDigest, TableCell> cell, int index) =>
            parts[index] is { } family ? cell(columns[index], family) : TableCell.Empty;
    }

    private static void WarnOfHiddenDifference(List<TableColumn> columns, AnalysisContext context)
    {
        foreach (TableColumn column in columns.Where(column => column.HasMarks))
        {
            foreach (FamilyDigest family in column.Families)
            {
                if (Rounding.FindHiddenDifference(family, column.Undone, column.Step) is (string first, string second))
                {
                    context.Warn(
                        "TooFewDigits",
                        $"{Wording.Quote(first)} and {Wording.Quote(second)} differ significantly, but the column "
                        + $"{Wording.Quote(column.Heading)} shows them as the same number.",
                        $"Raise {Mention.Option("Digits")}, or leave it out.");
                    return;
                }
            }
        }
    }
}
