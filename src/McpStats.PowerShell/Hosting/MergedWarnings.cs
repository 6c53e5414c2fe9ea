namespace McpStats.PowerShell.Hosting;

/// <summary>
/// Keeps the warnings of many analyses from flooding the screen. Analyses share a warning only if its text is the same
/// for each, so that nothing is said of one that is true only of another.
/// </summary>
internal sealed class MergedWarnings(Action<string> write)
{
    /// <summary>Of each kind of warning, so many different texts are written in full.</summary>
    private const int MostTextsOfAKind = 5;

    /// <summary>By kind and text, the analyses that raised it.</summary>
    private readonly Dictionary<string, Dictionary<string, List<string>>> written = [];

    /// <summary>By kind, the analyses whose text was not written.</summary>
    private readonly Dictionary<string, List<string>> unwritten = [];

    public void Add(AnalysisName analysis, AnalysisWarning warning)
    {
        Dictionary<string, List<string>> texts = Entry(written, warning.Kind);
        if (!texts.ContainsKey(warning.Message))
        {
            if (texts.Count == MostTextsOfAKind)
            {
                Entry(unwritten, warning.Kind).Add(analysis.ToString());
                return;
            }

            write($"{analysis}: {warning.Message}");
        }

        Entry(texts, warning.Message).Add(analysis.ToString());
    }

    /// <summary>Names the analyses that have not yet been named.</summary>
    public void Finish()
    {
        foreach (KeyValuePair<string, Dictionary<string, List<string>>> kind in written)
        {
            foreach (List<string> names in kind.Value.Values.Where(names => names.Count > 1))
            {
                write($"The warning for {names[0]} holds also for {Wording.Names(names.Skip(1))}.");
            }

            if (unwritten.TryGetValue(kind.Key, out List<string>? others))
            {
                write(
                    $"Warnings of the same kind as that for {kind.Value.Values.First()[0]}, but with other details, "
                    + $"were raised for {Wording.Names(others)}. Analyse one of them alone to read its own.");
            }
        }
    }

    private static T Entry<T>(Dictionary<string, T> entries, string key)
        where T : new()
    {
        if (!entries.TryGetValue(key, out T? entry))
        {
            entry = new T();
            entries.Add(key, entry);
        }

        return entry;
    }
}
