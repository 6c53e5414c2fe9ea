namespace McpStats;

/// <summary>A caution about a result that was nevertheless computed.</summary>
public sealed class AnalysisWarning
{
    internal AnalysisWarning(string kind, Phrase cause, Phrase? remedy, Vocabulary vocabulary)
    {
        Kind = kind;
        Cause = cause;
        Remedy = remedy;
        Message = vocabulary.Message(cause, remedy);
    }

    /// <summary>A stable name for the kind of caution, such as <c>PebCoverage</c>.</summary>
    public string Kind { get; }

    /// <summary>What was seen.</summary>
    public Phrase Cause { get; }

    /// <summary>What to do about it; null if the cause says enough.</summary>
    public Phrase? Remedy { get; }

    /// <summary>The cause and the remedy, in the vocabulary of the context that holds the warning.</summary>
    public string Message { get; }

    /// <summary>The <see cref="Message"/>.</summary>
    public override string ToString() => Message;
}
