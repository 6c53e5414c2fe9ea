namespace McpStats;

/// <summary>
/// How messages name options and procedures. A program that has its own names for them overrides these.
/// </summary>
public class Vocabulary
{
    /// <summary>The names of this library's own types and properties.</summary>
    public static Vocabulary Library { get; } = new();

    /// <summary>Words an option, and the value to give it if that is not null.</summary>
    public virtual string NameOfOption(string name, string? value) => value is null ? name : $"{name} = {value}";

    /// <summary>Words the procedure whose type has this name, with one of its options if that is not null.</summary>
    public virtual string NameOfProcedure(string name, string? optionName, string? value) =>
        optionName is null ? name : $"{name} with {NameOfOption(optionName, value)}";

    /// <summary>A cause followed by its remedy, if there is one.</summary>
    internal string Message(Phrase cause, Phrase? remedy) =>
        remedy is null ? cause.InWordsOf(this) : $"{cause.InWordsOf(this)} {remedy.InWordsOf(this)}";
}
