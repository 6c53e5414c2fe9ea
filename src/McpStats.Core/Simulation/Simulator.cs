using McpStats.Decisions;
using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.Numerics;
using McpStats.Overviews;
using McpStats.Procedures;

namespace McpStats.Simulation;

/// <summary>
/// Runs procedures on the same simulated experiments, and holds their verdicts against the truth. A procedure's result
/// depends neither on the number of cores nor on the procedures beside it.
/// </summary>
public sealed record Simulator
{
    /// <summary>A batch of trials has its own random streams. This many keep every core busy.</summary>
    private const int MaxBatches = 512;

    /// <summary>Fewer trials would give no usable standard error.</summary>
    private const int LeastTrials = 10;

    /// <summary>The number of experiments to simulate.</summary>
    public int Trials { get; init; } = 10_000;

    /// <summary>The seed of the draws.</summary>
    public int Seed { get; init; } = Defaults.Seed;

    /// <summary>The loss ratio by which <see cref="ErrorRate.MeanLoss"/> is reckoned.</summary>
    public double LossRatio { get; init; } = Defaults.LossRatio;

    /// <summary>
    /// 1 − α for an analysis of variance, which has no level of its own. Other procedures keep theirs.
    /// </summary>
    public double ConfidenceLevel { get; init; } = Defaults.ConfidenceLevel;

    /// <summary>A row for each procedure. The simulated groups are labelled 1, 2 and so on.</summary>
    /// <exception cref="McpStatsException">
    /// An option is not valid, or a procedure cannot analyse such experiments.
    /// </exception>
    public IReadOnlyList<ErrorRate> Run(
        Scenario scenario, IReadOnlyList<Procedure> procedures, AnalysisContext? context = null)
    {
        context ??= new AnalysisContext();
        Require.That(Trials >= LeastTrials, nameof(Trials), $"at least {LeastTrials}", Trials);
        AdditiveLoss.RequireRatio(LossRatio);
        Require.ConfidenceLevel(ConfidenceLevel);
        foreach (Procedure procedure in procedures)
        {
            procedure.Validate(context);
            scenario.RequireSuits(procedure.Description);
        }

        int batchCount = Math.Min(Trials, MaxBatches);
        string stage = $"Simulating {Wording.Count(Trials)} experiments";
        context.Report(stage, 0);
        Scorecard[][] batches = context.MapInParallel(
            stage, batchCount, batch => RunBatch(scenario, procedures, batch, batchCount, context.Cancellation));
        double? sharedLevel = procedures.Select(LevelOf).FirstOrDefault(level => level is not null);
        return [.. procedures.Select((procedure, m) => new ErrorRate(procedure.Description.Name, Total(m), scenario)
        {
            ConfidenceLevel = LevelOf(procedure) ?? sharedLevel,
            LossRatio = LossRatio,
            Trials = Trials,
        })];

        Scorecard Total(int m) => batches.Select(scores => scores[m]).Aggregate((total, next) => total.Merge(next));
    }

    private double? LevelOf(Procedure procedure) =>
        procedure is AnalysisOfVariance ? ConfidenceLevel : procedure.ValueOf(nameof(ConfidenceLevel)) as double?;

    private Scorecard[] RunBatch(
        Scenario scenario,
        IReadOnlyList<Procedure> procedures,
        int batch,
        int batchCount,
        CancellationToken cancellation)
    {
        // The procedures' warnings are about single experiments, and stay in a context that nobody reads.
        AnalysisContext quiet = new(cancellation);
        RandomStream data = new(Seed, 2 * batch);
        RandomStream[] own = [.. procedures.Select(_ => new RandomStream(Seed, 2 * batch + 1))];
        ProcedureDescription[] descriptions = [.. procedures.Select(procedure => procedure.Description)];
        Scorecard[] scores = [.. procedures.Select(_ => new Scorecard(LossRatio))];
        for (long number = batch; number < Trials; number += batchCount)
        {
            Trial trial = scenario.Draw(data);
            for (int m = 0; m < scores.Length; m++)
            {
                cancellation.ThrowIfCancellationRequested();
                bool needsRows = descriptions[m].Needs == DataNeeded.Observations;
                bool inBlocks = descriptions[m].NeedsBlocks;
                Experiment experiment = needsRows ? trial.WithRows(own[m], inBlocks) : trial.Experiment;
                Truth truth = scenario.TruthOf(descriptions[m].Quantity, trial);
                switch (procedures[m])
                {
                    case BestGroups best:
                        scores[m].AddBestGroups([.. best.Run(experiment, quiet)], best.Sign, truth);
                        break;
                    case AnalysisOfVariance anova:
                        bool rejects = anova.Run(experiment, quiet).First().PValue < 1 - ConfidenceLevel;
                        scores[m].AddOverallTest(anova.UnequalVariances ? "Welch's F" : "F test", rejects, truth);
                        break;
                    default:
                        scores[m].AddPairs(procedures[m].CompareInTrial(experiment, own[m], quiet), truth);
                        break;
                }
            }
        }

        return scores;
    }
}
