using McpStats.Tables.Cells;

namespace McpStats.Tables.Files.Text;

/// <summary>Finds a file's delimiter. Sylvan's own guess looks at the first line only, which may be a title.</summary>
internal static class DelimiterGuess
{
    /// <summary>In order of preference: the rarer a character is in text, the more its presence tells.</summary>
    private const string Candidates = "\t;|,";

    private const int LinesUsed = 200;

    /// <summary>The character that most lines hold outside quotes; a space for aligned text.</summary>
    /// <param name="decimalMark">The one that the user has given, if any.</param>
    public static char From(string[] allLines, char? decimalMark)
    {
        if (allLines[0].Trim('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', char declared, ..])
        {
            return declared;
        }

        string[] filled = Array.FindAll(allLines, line => !string.IsNullOrWhiteSpace(line));
        Array.Resize(ref filled, Math.Min(filled.Length, LinesUsed));

        // No value holds a tab, so that keeps each line of a single column whole.
        return IsOneColumn(filled, decimalMark) ? '\t' : ByVote(filled);
    }

    private static char ByVote(string[] lines)
    {
        var votes = new int[Candidates.Length];
        int withSpace = 0;
        int withPlainComma = 0;
        foreach (string line in lines)
        {
            string bare = Unquoted(line);
            bool hasPlainComma = HasCommaOutsideNumbers(bare);
            bool hasRival = false;
            for (int i = 0; i < Candidates.Length; i++)
            {
                // Beside another delimiter, a comma between digits belongs to a number.
                if (bare.Contains(Candidates[i]) && (Candidates[i] != ',' || hasPlainComma || !hasRival))
                {
                    votes[i]++;
                    hasRival = true;
                }
            }

            withSpace += bare.Trim().Contains(' ') ? 1 : 0;
            withPlainComma += hasPlainComma ? 1 : 0;
        }

        int best = 0;
        for (int i = 1; i < votes.Length; i++)
        {
            best = votes[i] > votes[best] ? i : best;
        }

        bool isOnlyInNumbers = Candidates[best] == ',' && withPlainComma == 0;
        if (withSpace > lines.Length / 2 && (isOnlyInNumbers || withSpace > 2 * votes[best]))
        {
            return ' ';
        }

        return votes[best] > 0 ? Candidates[best] : ',';
    }

    /// <summary>
    /// Whether each line below the first is one value, though it holds a comma or a space, as 12,5 ms does.
    /// </summary>
    private static bool IsOneColumn(string[] lines, char? decimalMark)
    {
        if (lines.Length < 2 || !CellValue.Read(lines[lines.Length - 1].AsSpan()).IsNumber)
        {
            return false;
        }

        NumberText[] values = [.. lines.Skip(1).Select(line => CellValue.Read(line.AsSpan()))];
        NumberText first = CellValue.Read(lines[0].AsSpan());
        if (2 * values.Count(value => value.IsNumber) <= values.Length || lines.Any(line => line.Contains('\t')))
        {
            return false;
        }

        string[] units = [.. values.Select(value => value.Unit).OfType<string>().Distinct()];
        if (units.Length > 0)
        {
            return units.All(Units.IsKnown) && (first.IsNumber || lines[0].IndexOfAny([',', ';', '|']) < 0);
        }

        // Without a heading or a culture, 12,5 may as well be two cells.
        return first.IsNumber ? decimalMark == ',' : lines[0].Trim().IndexOfAny([',', ';', '|', ' ']) < 0;
    }

    /// <summary>The line with a letter in place of each quoted stretch.</summary>
    private static string Unquoted(string line) =>
        line.Contains('"') ? string.Join("q", line.Split('"').Where((_, index) => index % 2 == 0)) : line;

    private static bool HasCommaOutsideNumbers(string line)
    {
        for (int at = line.IndexOf(','); at >= 0; at = line.IndexOf(',', at + 1))
        {
            if (at == 0 || at == line.Length - 1 || !char.IsDigit(line[at - 1]) || !char.IsDigit(line[at + 1]))
            {
                return true;
            }
        }

        return false;
    }
}
