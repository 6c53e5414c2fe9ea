using System.Runtime.ExceptionServices;

namespace McpStats;

/// <summary>
/// What a running analysis shares with its caller: cancellation, warnings and progress. It is safe across threads.
/// </summary>
/// <param name="cancellation">Ends the work with an <see cref="OperationCanceledException"/>.</param>
public sealed class AnalysisContext(CancellationToken cancellation = default)
{
    private readonly List<AnalysisWarning> warnings = [];
    private volatile ProgressReport? progress;
    private AnalysisContext? whole;

    /// <summary>The token that ends the work.</summary>
    public CancellationToken Cancellation => cancellation;

    /// <summary>How warnings and advice name options and procedures.</summary>
    public Vocabulary Vocabulary { get; init; } = Vocabulary.Library;

    /// <summary>The latest report, which another thread may poll; null until there is one.</summary>
    public ProgressReport? Progress => progress;

    /// <summary>The warnings so far, in the order in which they were raised.</summary>
    public IReadOnlyList<AnalysisWarning> Warnings
    {
        get
        {
            lock (warnings)
            {
                return [.. warnings];
            }
        }
    }

    /// <summary>
    /// A context for one part of the work. It keeps its own warnings, and shares all else with this one.
    /// </summary>
    public AnalysisContext ForPart() => new(cancellation) { Vocabulary = Vocabulary, whole = this };

    /// <summary>Records a warning, unless there is already one of this kind.</summary>
    public void Warn(string kind, Phrase cause, Phrase? remedy = null)
    {
        lock (warnings)
        {
            if (!warnings.Exists(warning => warning.Kind == kind))
            {
                warnings.Add(new AnalysisWarning(kind, cause, remedy, Vocabulary));
            }
        }
    }

    /// <summary>Records how far the work is, and stops it if it has been cancelled.</summary>
    public void Report(string stage, double fraction)
    {
        cancellation.ThrowIfCancellationRequested();
        progress = new ProgressReport(stage, fraction);
        whole?.Report(stage, fraction);
    }

    /// <summary>
    /// Runs <paramref name="body"/> for 0 … count − 1 on all cores. A fault comes out as itself, not wrapped.
    /// </summary>
    public void InParallel(int count, Action<int> body)
    {
        ParallelOptions options = new()
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        try
        {
            Parallel.For(0, count, options, body);
        }
        catch (AggregateException faults)
        {
            ExceptionDispatchInfo.Capture(faults.InnerExceptions[0]).Throw();
        }
    }

    /// <summary>Takes over the warnings of a part of the work, each with the part's name in front.</summary>
    public void Adopt(AnalysisContext part, string name)
    {
        foreach (AnalysisWarning warning in part.Warnings)
        {
            Warn($"{warning.Kind} ({name})", $"{name}: {warning.Cause}", warning.Remedy);
        }
    }

    /// <summary>
    /// Computes <paramref name="item"/> for 0 … count − 1 on all cores, and reports the progress of that.
    /// </summary>
    internal T[] MapInParallel<T>(string stage, int count, Func<int, T> item)
    {
        var items = new T[count];
        int done = 0;
        InParallel(count, index =>
        {
            items[index] = item(index);
            Report(stage, (double)Interlocked.Increment(ref done) / count);
        });
        return items;
    }
}
