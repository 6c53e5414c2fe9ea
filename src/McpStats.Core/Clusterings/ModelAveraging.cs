using McpStats.Clusterings.Models;
using McpStats.Experiments;
using McpStats.Procedures;

namespace McpStats.Clusterings;

/// <summary>Neath and Cavanaugh's posterior over the clusterings of equal means.</summary>
public sealed record ModelAveraging : ClusteringProcedure
{
    private const int MostGroupsExactByDefault = 16;

    public ClusteringPrior Prior { get; init; }

    public double? Concentration { get; init; }

    public bool Contiguous { get; init; }

    public double? Threshold { get; init; }

    public override ProcedureDescription Description => new("ModelAveraging", "averaging over all clusterings of equal means") { Literature = [Papers.NeathCavanaugh] };

    public override void Validate(AnalysisContext context)
    {
        base.Validate(context);
        if (Prior != ClusteringPrior.Dirichlet && Concentration is not null)
        {
            throw Require.Conflict(nameof(Concentration), $"without {Mention.Option(nameof(Prior), "Dirichlet")}");
        }

        if (Contiguous && SamplerOption is { } option)
        {
            throw Require.Conflict(option, $"with {Mention.Option(nameof(Contiguous))}, which is always exact");
        }

        Require.ModeratePositive(Concentration ?? 1, nameof(Concentration));
        Require.Finite(Threshold ?? 0, nameof(Threshold));
    }

    private protected override ClusteringResults Fit(Experiment experiment, AnalysisContext context)
    {
        GroupMeans means = experiment.Means(context);
        int k = means.GroupCount;
        if (!Contiguous)
        {
            Engines.RequireFewEnough(k, $"{Mention.Option("Contiguous")} is exact for any number.");
        }

        EqualMeans model = new(means.AsIndependent(context));
        PartitionPrior prior = Prior switch
        {
            ClusteringPrior.Uniform => PartitionPrior.Uniform(k, Contiguous),
            ClusteringPrior.Dirichlet => PartitionPrior.Dirichlet(k, DirichletPrior.Of(k, Concentration).Concentration, Contiguous),
            _ => PartitionPrior.BetaBinomial(k, Contiguous),
        };
        if (Contiguous)
        {
            WarnOfTies(means, model, context);
        }

        Fit fit = Contiguous || Exact || k <= MostGroupsExactByDefault && SamplerOption is null
            ? Engines.Exact(model, prior, Seed, context)
            : Engines.Gibbs(model, prior, [.. means.Labels], this, context);
        return new MeanResults(fit, means, Threshold, this, context);
    }

    private static void WarnOfTies(GroupMeans means, EqualMeans model, AnalysisContext context)
    {
        string[] tied = [.. model.Order.Skip(1).Zip(model.Order, (upper, lower) => means.Centred[upper] - means.Centred[lower] <= 1e-9 * model.Unit ? new[] { lower, upper } : [])
            .SelectMany(pair => pair).Distinct().Select(group => means.Labels[group])];
        if (tied.Length > 0 && means.GroupCount > 2)
        {
            context.Warn("TiedMeans", $"The means of {Wording.Names(tied)} are tied, so their order is arbitrary, and {Mention.Option("Contiguous")} treats them unevenly. Leave it out to treat them alike.");
        }
    }
}
