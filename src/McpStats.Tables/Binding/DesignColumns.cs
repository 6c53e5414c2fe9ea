using System.Runtime.CompilerServices;
using McpStats.Experiments;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding;

/// <summary>
/// Reads a row's place in the design: its level of each factor, its covariates and its number of trials.
/// </summary>
internal sealed class DesignColumns
{
    private readonly LabelColumn[][] terms;
    private readonly NumberColumn[] amountColumns;
    private readonly NumberColumn? totals;
    private readonly int[] levels;
    private readonly double[] amounts;

    public DesignColumns(ColumnFinder finder, DataRequest request, Strata strata)
    {
        terms = Array.ConvertAll(request.Terms(), finder.Labels);
        amountColumns =
            Array.ConvertAll(request.Amounts, name => finder.Numbers(finder.Find(name), strata.Units.Of(name)));
        totals = request.Total is null ? null : amountColumns[amountColumns.Length - 1];
        levels = new int[terms.Length];
        amounts = new double[amountColumns.Length];

        // A random term keeps the name that it was given.
        strata.TermNames = Array.ConvertAll(terms, LabelColumn.NameOf);
        request.Random.CopyTo(strata.TermNames, terms.Length - request.Random.Length);
        strata.CovariateNames = [.. amountColumns.Take(request.Covariate.Length).Select(column => column.Name)];
    }

    /// <summary>The number of trials in the row that was last read.</summary>
    public double Total => totals is null ? 0 : amounts[amounts.Length - 1];

    /// <summary>Gives the columns of the first term whose label is missing, or null if none is.</summary>
    [MethodImpl(Compile.Hot)]
    public LabelColumn[]? ReadLevels(Row row, Stratum stratum)
    {
        for (int i = 0; i < terms.Length; i++)
        {
            levels[i] = stratum.Levels[i].Code(row, terms[i]);
            if (levels[i] == LabelTable.Missing)
            {
                return terms[i];
            }
        }

        return null;
    }

    /// <param name="lacking">The first column whose cell is not a number.</param>
    public CellKind ReadAmounts(Row row, out NumberColumn? lacking)
    {
        for (int i = 0; i < amountColumns.Length; i++)
        {
            CellKind kind = amountColumns[i].Read(row, out Measurement amount);
            if (kind != CellKind.Number)
            {
                lacking = amountColumns[i];
                return kind;
            }

            amounts[i] = amount.Value;
        }

        lacking = totals;
        if (totals is not null && (Total < 1 || Total % 1 != 0))
        {
            return totals.Refuse(row, "NotACount", "is not a number of trials, which is a whole number of at least 1.");
        }

        return CellKind.Number;
    }

    public void AddTo(Stratum stratum) => stratum.AddDesignRow(levels, amounts);
}
