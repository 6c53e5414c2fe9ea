using System.Collections;
using System.Management.Automation;
using McpStats.Decisions;
using McpStats.Intervals;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;
using McpStats.Procedures;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "ContrastInterval")]
[OutputType(typeof(ContrastInterval), typeof(PebContrast), typeof(ContrastDecision))]
[Runs(typeof(ContrastIntervals))]
public sealed class GetContrastIntervalCommand : ConfidenceCmdlet
{
    [Parameter(Mandatory = true), DictionaryOf(ContrastInput.Example)]
    public IDictionary? Contrast { get; set; }

    [Parameter, OneChoice]
    public ContrastMethod Method { get; set; }

    [Parameter, Number]
    public double LossRatio { get; set; } = Defaults.LossRatio;

    [Parameter, Number]
    public double? VarianceRatio { get; set; }

    [Parameter]
    public SwitchParameter PairwiseError { get; set; }

    private protected override Procedure CreateProcedure()
    {
        string circumstance = $"with -Method {Method}";
        bool decides = Method is ContrastMethod.WallerDuncan or ContrastMethod.DuncanBayes;
        Refuse(circumstance, decides ? nameof(ConfidenceLevel) : nameof(LossRatio));
        if (Method != ContrastMethod.DuncanBayes)
        {
            Refuse(circumstance, nameof(VarianceRatio), nameof(PairwiseError));
        }

        return Method switch
        {
            ContrastMethod.Peb => WithContrasts(new PebContrastIntervals { ConfidenceLevel = ConfidenceLevel }),
            ContrastMethod.WallerDuncan => Decisions(new WallerDuncanTest { LossRatio = LossRatio }),
            ContrastMethod.DuncanBayes => Decisions(new DuncanBayesRule
            {
                LossRatio = LossRatio,
                VarianceRatio = VarianceRatio,
                PairwiseError = PairwiseError,
            }),
            _ => WithContrasts(new ContrastIntervals { Method = Method, ConfidenceLevel = ConfidenceLevel }),
        };
    }

    private ContrastProcedure<ContrastDecision> Decisions(PairProcedure rule) =>
        WithContrasts(new ContrastDecisions { Rule = rule });

    private ContrastProcedure<TRow> WithContrasts<TRow>(ContrastProcedure<TRow> procedure)
        where TRow : ResultRow => procedure with { Contrasts = ContrastInput.Read(Contrast!), IgnoreCase = IgnoreCase };
}
