using McpStats.Tables;

namespace McpStats.PowerShell.Hosting;

/// <summary>Each response has its own error variance, so one that is given can seldom be right for several.</summary>
internal static class SuppliedErrorCaution
{
    public static void Raise(DataCmdlet cmdlet, IReadOnlyList<PendingExperiment> experiments)
    {
        if (cmdlet.MeanSquareError is null)
        {
            return;
        }

        string[] responses = [.. experiments.Select(pending => pending.Name.Response).OfType<string>().Distinct()];
        if (responses.Length > 1)
        {
            cmdlet.WriteWarning(
                $"The one -MeanSquareError is applied to each of {Wording.Names(responses)}, though every response has "
                + "an error of its own. Analyse them one at a time, or leave it out and describe the design with "
                + "-Block and -Random.");
        }
    }
}
