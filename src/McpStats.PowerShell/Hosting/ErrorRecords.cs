using System.Management.Automation;

namespace McpStats.PowerShell.Hosting;

/// <summary>A refusal as PowerShell reports it: worded for a prompt, with its id, a category and a target.</summary>
internal static class ErrorRecords
{
    public static ErrorRecord Of(McpStatsException fault, object target, string prefix = "")
    {
        string message = prefix + fault.InWordsOf(PromptVocabulary.Instance);
        McpStatsException worded = new(fault.ErrorId, message, fault.InnerException) { Target = target };
        return new ErrorRecord(worded, fault.ErrorId, CategoryOf(fault.ErrorId), target);
    }

    /// <summary>The manual's page of errors lists every id with its category, and a test holds the two together.</summary>
    private static ErrorCategory CategoryOf(string errorId) => errorId switch
    {
        "FileNotFound" or "UnknownColumn" or "UnknownGroup" or "UnknownWorksheet" => ErrorCategory.ObjectNotFound,
        "UnreadableFile" or "UnreadableWorkbook" => ErrorCategory.ReadError,
        "TooManyGroups" or "DesignTooLarge" or "LineTooLong" or "WorkbookTooLarge" => ErrorCategory.LimitsExceeded,
        "InvalidArgument" or "InvalidConfidenceLevel" or "ConflictingParameters" or "MissingParameter"
            or "MismatchedLengths" => ErrorCategory.InvalidArgument,
        _ => ErrorCategory.InvalidData,
    };
}
