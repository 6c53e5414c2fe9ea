using System.Management.Automation;

namespace McpStats.PowerShell.Hosting;

/// <summary>Turns Ctrl+C into a cancellation token, faults into error records, and a worker's progress into PowerShell's.</summary>
public abstract class McpStatsCmdlet : PSCmdlet, IDisposable
{
    private const int ProgressIntervalMilliseconds = 250;

    private readonly CancellationTokenSource stop = new();
    private bool showsProgress;

    private protected McpStatsCmdlet()
    {
    }

    internal CancellationToken Cancellation => stop.Token;

    /// <summary>Rows go through this on their way out, which chooses their table view.</summary>
    internal TableLayouts Layouts => field ??= new TableLayouts(Host);

    public void Dispose()
    {
        stop.Cancel();
        GC.SuppressFinalize(this);
    }

    internal AnalysisContext NewContext() => new(Cancellation) { Vocabulary = PromptVocabulary.Instance };

    internal bool WasGiven(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    /// <summary>Refuses the first of the <paramref name="parameters"/> that was given, as in "-Wide cannot be used with -Sample".</summary>
    internal void Refuse(string circumstance, params string[] parameters)
    {
        if (Array.Find(parameters, WasGiven) is { } given)
        {
            throw new McpStatsException("ConflictingParameters", $"-{given} cannot be used {circumstance}.");
        }
    }

    /// <summary>Does <paramref name="work"/> on another thread, which leaves this one free to show its progress and to stop at once.</summary>
    internal T Run<T>(AnalysisContext context, Func<T> work) => Await(Task.Run(work), () => context.Progress);

    internal T Await<T>(Task<T> task, Func<ProgressReport?> progress)
    {
        while (!task.IsCompleted && Task.WaitAny([task], ProgressIntervalMilliseconds, Cancellation) < 0)
        {
            if (progress() is { } report)
            {
                showsProgress = true;
                WriteProgress(new ProgressRecord(0, MyInvocation.MyCommand.Name, report.Stage) { PercentComplete = Math.Clamp((int)(100 * report.Fraction), 0, 100) });
            }
        }

        return task.GetAwaiter().GetResult();
    }

    internal void WriteWarnings(AnalysisContext context)
    {
        foreach (AnalysisWarning warning in context.Warnings)
        {
            WriteWarning(warning.Message);
        }
    }

    /// <summary>Reports the fault of one analysis among several, and goes on.</summary>
    internal void WriteFault(McpStatsException fault, AnalysisName analysis) =>
        WriteError(Record(new McpStatsException(fault.ErrorId, $"{analysis}: {fault.InWordsOf(PromptVocabulary.Instance)}", fault), analysis.ToString()));

    protected sealed override void BeginProcessing() => Guard(Begin);

    protected sealed override void ProcessRecord() => Guard(Process);

    protected sealed override void EndProcessing()
    {
        Guard(End);
        EndProgress();
    }

    protected sealed override void StopProcessing() => stop.Cancel();

    private protected virtual void Begin()
    {
    }

    private protected virtual void Process()
    {
    }

    private protected virtual void End()
    {
    }

    private static ErrorRecord Record(McpStatsException fault, object? target) => new(fault, fault.ErrorId, fault.ErrorId switch
    {
        "FileNotFound" or "UnknownColumn" or "UnknownGroup" or "UnknownWorksheet" => ErrorCategory.ObjectNotFound,
        "UnreadableFile" or "UnreadableWorkbook" => ErrorCategory.ReadError,
        "TooManyGroups" or "DesignTooLarge" or "LineTooLong" or "WorkbookTooLarge" => ErrorCategory.LimitsExceeded,
        "InvalidArgument" or "InvalidConfidenceLevel" or "ConflictingParameters" or "MissingParameter" or "MismatchedLengths" => ErrorCategory.InvalidArgument,
        _ => ErrorCategory.InvalidData,
    }, target);

    private void Guard(Action step)
    {
        try
        {
            step();
        }
        catch (McpStatsException fault)
        {
            EndProgress();
            ThrowTerminatingError(Record(new McpStatsException(fault.ErrorId, fault.InWordsOf(PromptVocabulary.Instance), fault), fault.Target));
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
    }

    private void EndProgress()
    {
        if (showsProgress)
        {
            WriteProgress(new ProgressRecord(0, MyInvocation.MyCommand.Name, "Done") { RecordType = ProgressRecordType.Completed });
        }
    }
}
