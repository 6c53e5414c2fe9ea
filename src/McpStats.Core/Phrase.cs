using System.Runtime.CompilerServices;

namespace McpStats;

/// <summary>
/// The text of a message, in which options and procedures are mentioned and not spelt out. Each caller words them in
/// its own <see cref="Vocabulary"/>. Write one as an interpolated string that holds a <see cref="Mention"/>.
/// </summary>
[InterpolatedStringHandler]
public sealed class Phrase
{
    private readonly List<Func<Vocabulary, string>> parts;

    /// <summary>Starts an empty phrase. The compiler calls this for an interpolated string.</summary>
    public Phrase(int literalLength, int formattedCount) => parts = new(2 * formattedCount + 1);

    /// <summary>A phrase that mentions nothing.</summary>
    public static implicit operator Phrase(string text)
    {
        Phrase phrase = new(text.Length, 0);
        phrase.AppendLiteral(text);
        return phrase;
    }

    /// <summary>Adds plain text.</summary>
    public void AppendLiteral(string text) => parts.Add(_ => text);

    /// <summary>Adds an option or a procedure.</summary>
    public void AppendFormatted(Mention mention) => parts.Add(mention.InWords);

    /// <summary>Adds another phrase, or any value as text that is the same in every culture.</summary>
    public void AppendFormatted<T>(T value)
    {
        if (value is Phrase phrase)
        {
            parts.AddRange(phrase.parts);
        }
        else
        {
            AppendLiteral(FormattableString.Invariant($"{value}"));
        }
    }

    /// <summary>The text, with its mentions in the given vocabulary.</summary>
    public string InWordsOf(Vocabulary vocabulary) => string.Concat(parts.Select(part => part(vocabulary)));

    /// <summary>The text, with its mentions named as this library names them.</summary>
    public override string ToString() => InWordsOf(Vocabulary.Library);
}
