using McpStats.Experiments;
using McpStats.Procedures;
using McpStats.Tables;

namespace McpStats.PowerShell.Hosting;

/// <summary>Runs a procedure on each response and stratum, in parallel, and writes the rows in order.</summary>
public abstract class AnalysisCmdlet : DataCmdlet
{
    /// <summary>
    /// Small analyses go in batches of up to this many, as handing over each would cost more than it does.
    /// </summary>
    private const int LargestBatch = 32;

    /// <summary>
    /// Each core gets at least this many batches, so that one slow batch does not leave the others idle.
    /// </summary>
    private const int BatchesPerCore = 16;

    private protected AnalysisCmdlet()
    {
    }

    internal override bool NeedsRows => Procedure.Description.Needs == DataNeeded.Observations;

    private protected Procedure Procedure => field ??= CreateProcedure();

    /// <summary>
    /// The procedure with the options that the parameters give it. It refuses any that it has no use for.
    /// </summary>
    private protected abstract Procedure CreateProcedure();

    /// <summary>Runs on a worker thread, so it must not call PowerShell.</summary>
    private protected virtual IEnumerable<ResultRow> Analyse(Experiment experiment, AnalysisContext context) =>
        Procedure.Run(experiment, context);

    private protected sealed override void Validate() => Procedure.Validate(Reading);

    private protected sealed override void Consume(IReadOnlyList<PendingExperiment> experiments)
    {
        if (experiments.Count > 1)
        {
            SuppliedErrorCaution.Raise(this, experiments);
            AnalyseMany(experiments);
            return;
        }

        AnalysisContext context = NewContext();
        IEnumerable<ResultRow> rows = Run(context, () => Analyse(experiments[0].Build(), context));
        WriteWarnings(context);
        WriteRows(rows);
    }

    private void AnalyseMany(IReadOnlyList<PendingExperiment> experiments)
    {
        int cores = Environment.ProcessorCount;
        int batchSize = Math.Clamp(experiments.Count / (BatchesPerCore * cores), 1, LargestBatch);
        MergedWarnings warnings = new(WriteWarning);
        Queue<Task<Outcome[]>> running = new();
        int started = 0;
        int finished = 0;
        while (finished < experiments.Count)
        {
            // Only a few batches run ahead of the output, which bounds the memory.
            while (started < experiments.Count && running.Count <= cores)
            {
                IEnumerable<int> batch = Enumerable.Range(started, Math.Min(batchSize, experiments.Count - started));
                running.Enqueue(Task.Run(() => batch.Select(index => Attempt(experiments[index])).ToArray()));
                started += batchSize;
            }

            foreach (Outcome outcome in Await(running.Dequeue(), Progress))
            {
                Write(outcome, warnings);
                finished++;
            }
        }

        warnings.Finish();

        ProgressReport Progress() =>
            new($"Analysis {finished + 1} of {experiments.Count}", (double)finished / experiments.Count);
    }

    private Outcome Attempt(PendingExperiment experiment)
    {
        Cancellation.ThrowIfCancellationRequested();
        AnalysisContext context = NewContext();
        try
        {
            return new Outcome(experiment.Name, context, Analyse(experiment.Build(), context), null);
        }
        catch (McpStatsException fault)
        {
            return new Outcome(experiment.Name, context, [], fault);
        }
    }

    private void Write(Outcome outcome, MergedWarnings warnings)
    {
        foreach (AnalysisWarning warning in outcome.Context.Warnings)
        {
            warnings.Add(outcome.Name, warning);
        }

        if (outcome.Fault is not null)
        {
            WriteFault(outcome.Fault, outcome.Name);
        }

        WriteRows(outcome.Rows);
    }

    private void WriteRows(IEnumerable<ResultRow> rows)
    {
        foreach (object row in Layouts.Apply(rows))
        {
            WriteObject(row);
        }
    }

    private sealed record Outcome(
        AnalysisName Name, AnalysisContext Context, IEnumerable<ResultRow> Rows, McpStatsException? Fault);
}
