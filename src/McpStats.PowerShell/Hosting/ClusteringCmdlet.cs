using System.Management.Automation;
using McpStats.Clusterings;
using McpStats.PowerShell.Input;
using McpStats.Procedures;

namespace McpStats.PowerShell.Hosting;

/// <summary>An analysis of the clusterings of equal means or equal variances.</summary>
public abstract class ClusteringCmdlet : ConfidenceCmdlet
{
    private protected ClusteringCmdlet()
    {
    }

    [Parameter, OneChoice]
    public ClusteringOutput As { get; set; }

    [Parameter]
    public int Top { get; set; } = 10;

    [Parameter]
    public SwitchParameter Exact { get; set; }

    [Parameter]
    public int? Chains { get; set; }

    [Parameter]
    public int? BurnIn { get; set; }

    [Parameter]
    public int? Iterations { get; set; }

    [Parameter]
    public int Seed { get; set; } = Defaults.Seed;

    /// <summary>The procedure with the options of its own model.</summary>
    private protected abstract ClusteringProcedure CreateModel();

    private protected sealed override Procedure CreateProcedure()
    {
        if (As is not (ClusteringOutput.Clustering or ClusteringOutput.Posterior))
        {
            Refuse("without -As Clustering or -As Posterior", nameof(Top));
        }

        if (As is ClusteringOutput.Clustering or ClusteringOutput.Diagnostic)
        {
            Refuse($"with -As {As}, which has no intervals", nameof(ConfidenceLevel));
        }

        return CreateModel() with
        {
            As = As,
            ConfidenceLevel = ConfidenceLevel,
            Top = Top,
            Exact = Exact,
            Chains = Chains,
            BurnIn = BurnIn,
            Iterations = Iterations,
            Seed = Seed,
        };
    }
}
