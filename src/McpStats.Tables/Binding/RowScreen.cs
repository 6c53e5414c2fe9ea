using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding;

/// <summary>Fills a row's labels down, and holds back the rows that are hidden or excluded.</summary>
internal sealed class RowScreen
{
    private readonly ColumnFinder finder;
    private readonly TableReader reader;
    private readonly LabelColumn[] filledDown;
    private readonly List<int> usedColumns;
    private readonly List<ExclusionTest> tests = [];
    private long hiddenCount;
    private long firstHidden;

    public RowScreen(ColumnFinder finder, TableReader reader, LabelColumn[] group)
    {
        this.finder = finder;
        this.reader = reader;
        filledDown = [.. finder.LabelColumns.Where(column => column.IsReal && reader.Request.FillDown)];
        usedColumns = finder.Where(finder.IsUsed);
        if (reader.Exclusions is { } exclusions)
        {
            PlanExclusions(exclusions, group);
        }
    }

    /// <summary>The columns that are searched for excluded labels.</summary>
    public IEnumerable<int> SearchedColumns =>
        tests.SelectMany(test => test.Columns).Where(column => column.IsReal).Select(column => column.Column);

    private TableHead Head => finder.Head;

    public static bool IsNeeded(TableHead head, DataRequest request) =>
        request.FillDown || request.Exclude.Length > 0 || head.Origin.Sheet is not null;

    public bool Admits(Row row)
    {
        // A hidden or excluded row may hold the label of those below it.
        foreach (LabelColumn column in filledDown)
        {
            column.FillDown(row);
        }

        if (row.IsHidden && reader.Request.VisibleOnly)
        {
            return false;
        }

        foreach (ExclusionTest test in tests)
        {
            if (reader.Exclusions!.LeaveOut(test.LabelOf(row), test.Place, test.Labels))
            {
                return false;
            }
        }

        if (row.IsHidden && usedColumns.Exists(row.IsFilled))
        {
            firstHidden = hiddenCount == 0 ? row.Position : firstHidden;
            hiddenCount++;
        }

        RequireCalculated(row);
        return true;
    }

    public void WarnOfHiddenCells()
    {
        const string Remedy = "Give -VisibleOnly to leave out what is hidden.";
        if (hiddenCount > 0)
        {
            reader.Context.Warn(
                "HiddenRows",
                $"Read {Wording.Count(hiddenCount, "hidden row")} of {Head.Source}; the first is row {firstHidden}.",
                Remedy);
        }

        string[] hidden = [.. Head.Origin.HiddenColumns.Intersect(usedColumns).Select(column => Head.Names[column])];
        if (hidden.Length > 0)
        {
            reader.Context.Warn(
                "HiddenColumns",
                $"Read {Wording.Count(hidden.Length, "hidden column")} of {Head.Source}: {Wording.Names(hidden)}.",
                Remedy);
        }
    }

    /// <summary>
    /// A label is sought among the groups, then in the rest of the design, then in the unused columns. The search
    /// stops where the first rows have it, so that leaving out entry 3 does not take block 3 with it.
    /// </summary>
    private void PlanExclusions(Exclusions exclusions, LabelColumn[] group)
    {
        LabelColumn[] ofRows = [.. finder.LabelColumns.Where(column => column != finder.Heading)];
        List<ExclusionTest> groups = [.. ofRows.Intersect(group).Select(column => new ExclusionTest([column]))];
        if (group.Length > 1 && !group.Contains(finder.Heading))
        {
            groups.Add(new ExclusionTest(group));
        }

        List<ExclusionTest> design = [.. ofRows.Except(group).Select(column => new ExclusionTest([column]))];
        List<ExclusionTest> others = finder.Where(column => !finder.IsUsed(column) || IsOnlyCopied(column))
            .ConvertAll(column => new ExclusionTest([new LabelColumn(Head.Names[column], column)]));
        foreach (string label in exclusions.Labels)
        {
            // In an unused column a number is more likely a measurement than a label.
            bool isNumber = NumberText.Read(label.AsSpan()).IsNumber;
            List<ExclusionTest>[] tiers = isNumber ? [groups, design] : [groups, design, others];
            foreach (List<ExclusionTest> tier in tiers)
            {
                tier.ForEach(test => test.Labels.Add(label));
                if (!Exclusions.IsFurniture(label) && tier.Exists(test => SampleHas(label, test, exclusions)))
                {
                    break;
                }
            }
        }

        tests.AddRange(groups.Concat(design).Concat(others).Where(test => test.Labels.Count > 0));
    }

    /// <summary>Rows that are only handed on have no column that is known to hold the response.</summary>
    private bool IsOnlyCopied(int column) =>
        reader is RowReader && !finder.LabelColumns.Exists(labels => labels.Column == column);

    private bool SampleHas(string label, ExclusionTest test, Exclusions exclusions) =>
        Head.Sample.Exists(row => exclusions.Matches(label, test.LabelOf(row)));

    private void RequireCalculated(Row row)
    {
        foreach (int column in usedColumns)
        {
            if (row.Typed(column) is UncalculatedCell)
            {
                throw new McpStatsException(
                    "UncalculatedFormula",
                    $"The formula in column {Wording.Quote(Head.Names[column])}, {Head.Place(row)}, was never "
                    + "calculated, so the workbook does not hold its value.",
                    "Open the workbook in a spreadsheet program, recalculate it and save it.")
                {
                    Target = Head.Origin.Target,
                };
            }
        }
    }

    /// <summary>A column or a combination of columns, and the excluded labels that are sought in it.</summary>
    private sealed class ExclusionTest(LabelColumn[] columns)
    {
        public LabelColumn[] Columns => columns;

        public List<string> Labels { get; } = [];

        public string Place { get; } = Wording.Quote(LabelColumn.NameOf(columns));

        public string LabelOf(Row row) => string.Join(":", Array.ConvertAll(columns, column => column.Label(row)));
    }
}
