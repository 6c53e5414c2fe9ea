using System.Management.Automation;

namespace McpStats.PowerShell.Hosting;

/// <summary>A refusal as PowerShell reports it: worded for a prompt, with its id, a category and a target.</summary>
internal static class ErrorRecords
{
    /// <param name="target">The record's target. The exception keeps its own, where that is more exact.</param>
    /// <param name="prefix">Goes before the message, to name one analysis among several.</param>
    public static ErrorRecord Of(McpStatsException fault, object target, string prefix = "")
    {
        string message = prefix + fault.InWordsOf(PromptVocabulary.Instance);
        McpStatsException worded = new(fault.ErrorId, message, fault.InnerException)
        {
            Target = fault.Target ?? target,
        };
        return new ErrorRecord(worded, fault.ErrorId, CategoryOf(fault.ErrorId), target);
    }

    /// <summary>docs/errors.md lists every id under its category, and a test holds the two together.</summary>
    private static ErrorCategory CategoryOf(string errorId) => errorId switch
    {
        "FileNotFound" or "FolderNotFound" or "UnknownColumn" or "UnknownGroup" or "UnknownWorksheet"
            => ErrorCategory.ObjectNotFound,

        "ConflictingParameters" or "GroupNeeded" or "InvalidArgument" or "InvalidCandidate"
            or "InvalidConfidenceLevel" or "InvalidContrast" or "InvalidDelimiter" or "MismatchedLengths"
            or "MissingParameter" or "RandomTermAbsorbed" or "RandomTermHasOneLevel" or "RandomTermIsError"
            or "RandomTermsConfounded" or "ResponseNeeded" or "UnknownCulture" or "UnknownEncoding" or "WrongExtension"
            => ErrorCategory.InvalidArgument,

        "LogScaleNeeded" or "NoIntervals" or "ObservationsNeeded" or "OneSidedPairs" or "StandardDeviationsNeeded"
            or "TwoGroupsNeeded" or "UnsuitableKind" or "UnsupportedDesign"
            => ErrorCategory.InvalidOperation,

        "DesignTooLarge" or "LineTooLong" or "PriorTooExtreme" or "ScalesTooFarApart" or "TooManyAnalyses"
            or "TooManyGroups" or "TooManyMethods" or "UnreachableAim" or "WorkbookTooLarge"
            => ErrorCategory.LimitsExceeded,

        "MixedInput" or "UnexpectedInput" => ErrorCategory.InvalidType,
        "NotConverged" or "PlotFailed" => ErrorCategory.InvalidResult,
        "NotATable" or "UnreadableFile" or "UnreadableWorkbook" or "UnsupportedFormat" => ErrorCategory.ReadError,
        "FileExists" => ErrorCategory.ResourceExists,
        "UnwritableFile" => ErrorCategory.WriteError,
        _ => ErrorCategory.InvalidData,
    };
}
