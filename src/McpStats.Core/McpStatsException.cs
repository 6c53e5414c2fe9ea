namespace McpStats;

/// <summary>Input that cannot be analysed. The message names the cause and, where there is one, the remedy.</summary>
public sealed class McpStatsException : Exception
{
    /// <summary>A refusal whose cause says enough.</summary>
    public McpStatsException(string errorId, Phrase cause)
        : this(errorId, cause, null, null)
    {
    }

    /// <summary>A refusal with its cause and its remedy. Each is one or more whole sentences.</summary>
    public McpStatsException(string errorId, Phrase cause, Phrase? remedy)
        : this(errorId, cause, remedy, null)
    {
    }

    /// <summary>A refusal that another exception led to.</summary>
    public McpStatsException(string errorId, Phrase cause, Exception? innerException)
        : this(errorId, cause, null, innerException)
    {
    }

    private McpStatsException(string errorId, Phrase cause, Phrase? remedy, Exception? innerException)
        : base(Vocabulary.Library.Message(cause, remedy), innerException)
    {
        ErrorId = errorId;
        Cause = cause;
        Remedy = remedy;
    }

    /// <summary>A stable name for the kind of fault, such as <c>TooFewGroups</c>.</summary>
    public string ErrorId { get; }

    /// <summary>What was wrong, and where.</summary>
    public Phrase Cause { get; }

    /// <summary>What to do about it; null if the cause says enough.</summary>
    public Phrase? Remedy { get; }

    /// <summary>The path, column, label, option or value at fault; null if it is the data as a whole.</summary>
    public object? Target { get; init; }

    /// <summary>The message, with its options and procedures in the given vocabulary.</summary>
    public string InWordsOf(Vocabulary vocabulary) => vocabulary.Message(Cause, Remedy);
}
