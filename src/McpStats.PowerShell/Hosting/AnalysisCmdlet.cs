using McpStats.Experiments;
using McpStats.Tables;

namespace McpStats.PowerShell.Hosting;

/// <summary>Runs a procedure on each response and stratum, in parallel, and writes the rows in order.</summary>
public abstract class AnalysisCmdlet : DataCmdlet
{
    private readonly Dictionary<string, List<string>> warned = [];

    private protected AnalysisCmdlet()
    {
    }

    /// <summary>Runs on a worker thread, so it must not call PowerShell. It does the costly work and raises its warnings before it returns; the rows may be lazy.</summary>
    private protected abstract IEnumerable<object> Analyse(Experiment experiment, AnalysisContext context);

    private protected sealed override void Consume(IReadOnlyList<PendingExperiment> experiments)
    {
        if (experiments is [PendingExperiment only])
        {
            AnalysisContext context = NewContext();
            IEnumerable<object> rows = Run(context, () => Analyse(only.Build(), context));
            WriteWarnings(context);
            WriteRows(rows);
            return;
        }

        // Small analyses go in batches, as handing over each would cost more than it does. Only a few batches run ahead of the output.
        int lead = Environment.ProcessorCount, batchSize = Math.Clamp(experiments.Count / (16 * lead), 1, 32), started = 0, finished = 0;
        Queue<Task<Outcome[]>> running = new();
        while (started < experiments.Count || running.Count > 0)
        {
            for (; started < experiments.Count && running.Count <= lead; started += batchSize)
            {
                IEnumerable<int> batch = Enumerable.Range(started, Math.Min(batchSize, experiments.Count - started));
                running.Enqueue(Task.Run(() => batch.Select(index => Attempt(experiments[index])).ToArray()));
            }

            foreach (Outcome outcome in Await(running.Dequeue(), () => new ProgressReport($"Analysis {finished + 1} of {experiments.Count}", (double)finished / experiments.Count)))
            {
                Write(outcome);
                finished++;
            }
        }

        foreach (List<string> names in warned.Values.Where(names => names.Count > 1))
        {
            WriteWarning($"The warning for {names[0]} holds also for {Wording.Names(names.Skip(1))}.");
        }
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

    private void Write(Outcome outcome)
    {
        foreach (AnalysisWarning warning in outcome.Context.Warnings)
        {
            if (!warned.TryGetValue(warning.Kind, out List<string>? names))
            {
                warned[warning.Kind] = names = [];
                WriteWarning($"{outcome.Name}: {warning.Message}");
            }

            names.Add(outcome.Name.ToString());
        }

        if (outcome.Fault is not null)
        {
            WriteFault(outcome.Fault, outcome.Name);
        }

        WriteRows(outcome.Rows);
    }

    private void WriteRows(IEnumerable<object> rows)
    {
        foreach (object row in Layouts.Apply(rows))
        {
            WriteObject(row);
        }
    }

    private sealed record Outcome(AnalysisName Name, AnalysisContext Context, IEnumerable<object> Rows, McpStatsException? Fault);
}
