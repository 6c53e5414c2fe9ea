using System.Runtime.CompilerServices;
using McpStats.Experiments;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding;

/// <summary>What long and wide tables share: the stratum of a row, and its place in the design.</summary>
internal abstract class ObservationBinding : TableBinding
{
    private readonly int[] by;
    private readonly LabelColumns[] factors;
    private readonly NumberColumn[] covariates;
    private readonly bool hasTotal;
    private readonly int[] levels;
    private readonly double[] amounts;

    protected ObservationBinding(ColumnFinder finder, DataRequest request, Strata strata)
        : base(finder)
    {
        Strata = strata;
        by = finder.Labels(request.By).Columns;
        factors = [.. request.Terms.Select(finder.Labels)];
        covariates = [.. request.Amounts.Select(finder.Numbers)];
        hasTotal = request.Total is not null;
        levels = new int[factors.Length];
        amounts = new double[covariates.Length];
        strata.FactorNames = [.. factors.Select(factor => factor.Name)];
        strata.CovariateNames = [.. covariates.Take(request.Covariate.Length).Select(covariate => covariate.Name)];
    }

    protected Strata Strata { get; }

    /// <summary>The number of trials in the row that was last placed.</summary>
    protected double Total => hasTotal ? amounts[amounts.Length - 1] : 0;

    /// <summary>Null, once the omission is counted, if the row lacks a cell of the design.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected Stratum? Place(Row row)
    {
        Stratum? stratum = by.Length == 0 ? Strata.Whole : Strata.Find(row, by);
        if (stratum is null)
        {
            Omit(row, string.Join(":", by.Select(column => Head.Names[column])));
        }

        return stratum is { KeepsRows: true } && !KeepDesign(row, stratum) ? null : stratum;
    }

    protected void Omit(Row row, string column)
    {
        if (!row.IsBlank)
        {
            Strata.Omissions.Add(column, row, Head);
        }
    }

    private bool KeepDesign(Row row, Stratum stratum)
    {
        for (int i = 0; i < factors.Length; i++)
        {
            if ((levels[i] = stratum.Levels[i].Code(row, factors[i].Columns)) == LabelTable.Missing)
            {
                Omit(row, factors[i].Name);
                return false;
            }
        }

        for (int i = 0; i < covariates.Length; i++)
        {
            switch (covariates[i].Read(row, out Measurement amount))
            {
                case CellKind.Missing:
                    Omit(row, covariates[i].Name);
                    return false;
                case CellKind.Faulty:
                    stratum.Fault ??= covariates[i].Fault;
                    return false;
            }

            amounts[i] = amount.Value;
        }

        if (hasTotal && (Total < 1 || Total % 1 != 0))
        {
            NumberColumn totals = covariates[covariates.Length - 1];
            totals.Refuse(row, "NotACount", "is not a number of trials, which is a whole number of at least 1.");
            stratum.Fault ??= totals.Fault;
            return false;
        }

        stratum.AddDesignRow(levels, amounts);
        return true;
    }
}
