using McpStats.Experiments;
using McpStats.Procedures;

namespace McpStats.Overviews;

/// <summary>The variance of each random term and of the error, estimated by restricted maximum likelihood.</summary>
public sealed record VarianceComponents : Procedure<VarianceComponent>
{
    /// <inheritdoc/>
    public override ProcedureDescription Description => new("VarianceComponents", "variance components")
    {
        IsOfWholeModel = true,
    };

    private protected override IEnumerable<VarianceComponent> Analyse(Experiment experiment, AnalysisContext context)
    {
        List<(string Source, double Variance)> parts = [.. experiment.Model.RandomVariances(context)];
        parts.Add(("Error", experiment.Model.Error(context).MeanSquare));
        double total = parts.Sum(part => part.Variance);
        return parts.ConvertAll(part => new VarianceComponent(experiment, part.Source, part.Variance, total));
    }
}
