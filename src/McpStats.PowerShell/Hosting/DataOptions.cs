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
        Total = cmdlet.TotalColumn,
        ReadsOutcomes = cmdlet.ReadsOutcomes,
        Transform = cmdlet.Transform,
        By = cmdlet.By,
        Order = cmdlet.Order,
        Wide = cmdlet.Wide,
        IgnoreCase = cmdlet.IgnoreCase,
        KeepRows = cmdlet.NeedsRows,
        DecimalMark = cmdlet.Culture is null ? null : ReaderSettings.DecimalMark(cmdlet.Culture),
        Wildcard = ReaderSettings.Wildcard,
        SuppliedError = (cmdlet.MeanSquareError, cmdlet.DegreesOfFreedom) switch
        {
            (null, null) => null,
            ({ } meanSquare, { } degreesOfFreedom) => ErrorTerm.Supplied(meanSquare, degreesOfFreedom),
            _ => throw new McpStatsException("MissingParameter", "-MeanSquareError and -DegreesOfFreedom go together. Give both."),
        },
    };

    public static PublishedFigures Figures(DataCmdlet cmdlet) =>
        cmdlet.Count.Length > 0 && (cmdlet.StandardDeviation is not null || cmdlet.MeanSquareError is not null)
            ? new PublishedFigures(cmdlet.Mean, cmdlet.Count, cmdlet.Label, cmdlet.StandardDeviation)
            : throw new McpStatsException("MissingParameter", "-Mean needs -Count, and either -StandardDeviation or -MeanSquareError with -DegreesOfFreedom.");
}
