namespace McpStats;

/// <summary>An option or a procedure that a <see cref="Phrase"/> refers to.</summary>
/// <remarks>
/// As a ref struct it cannot go into a plain string, where no caller could word it: that is a compile error.
/// </remarks>
public readonly ref struct Mention
{
    private Mention(Func<Vocabulary, string> inWords) => InWords = inWords;

    internal Func<Vocabulary, string> InWords { get; }

    /// <summary>An option of a procedure or a part of a design, with the value to give it if there is one.</summary>
    public static Mention Option(string name, string? value = null) => new(words => words.NameOfOption(name, value));

    /// <summary>A procedure, by the name of its type, with one of its options if that matters.</summary>
    public static Mention Procedure(string name, string? option = null, string? value = null) =>
        new(words => words.NameOfProcedure(name, option, value));
}
