using System.Runtime.CompilerServices;
using McpStats.Tables.Binding.Cautions;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding;

/// <summary>Takes the rows of one table, whose columns have been given their parts.</summary>
internal abstract class TableBinding(ColumnFinder finder, TableReader reader)
{
    private RowScreen? screen;
    private long rowsLeftOut;

    /// <summary>
    /// Watches the columns whose numbers a decimal comma may have cut in two; null if there are none.
    /// </summary>
    public SpilledDecimals? Spills { get; private set; }

    public TableHead Head { get; } = finder.Head;

    protected ColumnFinder Finder => finder;

    protected DataRequest Request { get; } = reader.Request;

    protected AnalysisContext Context => reader.Context;

    protected LabelColumn[] Group { get; init; } = [];

    protected bool IsScreened => screen is not null;

    protected long RowsUsed { get; set; }

    /// <summary>The only columns whose cells matter to the result.</summary>
    public int[] UsedColumns() => [.. finder.Where(finder.IsUsed).Union(screen?.SearchedColumns ?? [])];

    /// <summary>Takes the head's rows, and warns of what looks amiss in them.</summary>
    public void Start()
    {
        screen = RowScreen.IsNeeded(Head, Request) ? new RowScreen(finder, reader, Group) : null;
        Spills = SpilledDecimals.Watch(finder, Request, Context);
        List<Row> admitted = new(Head.Sample.Count);
        foreach (Row row in Head.Sample)
        {
            if (Add(row))
            {
                admitted.Add(row);
            }
        }

        Review(admitted);
    }

    /// <summary>False if the row is hidden or excluded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(Row row)
    {
        bool isAdmitted = screen is null || screen.Admits(row);
        if (isAdmitted && Take(row))
        {
            RowsUsed++;
            Spills?.Check(row);
        }
        else if (!row.IsBlank)
        {
            rowsLeftOut++;
        }

        return isAdmitted;
    }

    /// <summary>Ends the table, after its last row.</summary>
    public void Close()
    {
        screen?.WarnOfHiddenCells();
        reader.Account?.Invoke(TableAccount.Of(finder, Roles(), RowsUsed, rowsLeftOut));
    }

    /// <summary>Tells whether the row gave anything.</summary>
    protected abstract bool Take(Row row);

    /// <summary>A sentence on what the columns were taken for.</summary>
    protected abstract string Roles();

    /// <summary>Looks for signs of a misreading in those of the head's rows that were not held back.</summary>
    protected virtual void Review(List<Row> rows)
    {
    }
}
