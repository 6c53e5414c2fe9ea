using McpStats.Experiments;
using McpStats.PowerShell.Input;
using McpStats.Tables;

namespace McpStats.PowerShell.Hosting;

/// <summary>The data parameters as the readers take them.</summary>
internal static class DataOptions
{
    public static DataRequest Request(DataCmdlet cmdlet) => new()
    {
        Response = cmdlet.Response,
        Group = cmdlet.Group,
        Block = cmdlet.Block,
        Factor = cmdlet.Factor,
        Covariate = cmdlet.Covariate,
        Within = cmdlet.Within,
        Random = cmdlet.Random,
        By = cmdlet.By,
        Total = cmdlet.TotalColumn,
        ReadsOutcomes = cmdlet.ReadsOutcomes,
        Transform = cmdlet.Transform,
        Order = cmdlet.Order,
        Exclude = cmdlet.Exclude,
        Missing = ReaderSettings.Missing(cmdlet.MissingValue),
        Wide = cmdlet.Wide,
        FillDown = cmdlet.FillDown,
        VisibleOnly = cmdlet.VisibleOnly,
        IgnoreCase = cmdlet.IgnoreCase,
        KeepRows = cmdlet.NeedsRows,
        DecimalMark = ReaderSettings.DecimalMark(cmdlet.Culture),
        Wildcard = ReaderSettings.Wildcard,
        SuppliedError = SuppliedError(cmdlet),
    };

    public static PublishedFigures Figures(DataCmdlet cmdlet)
    {
        string[]? labels = cmdlet.Label is [_, ..] ? cmdlet.Label : null;
        double[]? deviations = cmdlet.StandardDeviation is [_, ..] ? cmdlet.StandardDeviation : null;

        // The variance of a proportion follows from its count.
        bool hasError = deviations is not null || cmdlet.MeanSquareError is not null || cmdlet.ReadsOutcomes;
        if (cmdlet.Count.Length == 0 || !hasError)
        {
            throw new McpStatsException(
                "MissingParameter",
                "-Mean needs -Count, and either -StandardDeviation or -MeanSquareError with -DegreesOfFreedom.")
            {
                Target = cmdlet.Count.Length == 0 ? nameof(cmdlet.Count) : nameof(cmdlet.StandardDeviation),
            };
        }

        return new PublishedFigures(cmdlet.Mean, cmdlet.Count, labels, deviations);
    }

    private static ErrorTerm? SuppliedError(DataCmdlet cmdlet)
    {
        if (cmdlet is { MeanSquareError: { } meanSquare, DegreesOfFreedom: { } degreesOfFreedom })
        {
            return ErrorTerm.Supplied(meanSquare, degreesOfFreedom);
        }

        if (cmdlet is { MeanSquareError: null, DegreesOfFreedom: null })
        {
            return null;
        }

        const string Cause = "-MeanSquareError and -DegreesOfFreedom go together.";
        throw new McpStatsException("MissingParameter", Cause, "Give both.")
        {
            Target = cmdlet.MeanSquareError is null ? nameof(cmdlet.MeanSquareError) : nameof(cmdlet.DegreesOfFreedom),
        };
    }
}
