using System.Management.Automation;
using System.Management.Automation.Host;
using McpStats.Clusterings;

namespace McpStats.PowerShell.Hosting;

/// <summary>
/// Chooses the table view for the rows of one command. PowerShell picks a view by type name alone, so rows that need
/// other columns or wider labels than usual get one more name, such as McpStats.Comparisons.Pair#Ratio. Their
/// properties are not touched. module/build/Write-Format.ps1 writes the views and the list of them that is read here.
/// </summary>
internal sealed class TableLayouts(PSHost host)
{
    /// <summary>
    /// The first pairs name every group, so this many rows show the labels of any table that is read.
    /// </summary>
    private const int SampleSize = 1000;

    /// <summary>Naming a row takes about ten times as long as making it, and a table follows its first row.</summary>
    private const int MostNamedRows = 5000;

    private const int UsualWindowWidth = 80;

    private static List<TableLayout>? layouts;

    private readonly Dictionary<Type, (string? Name, bool IsExclusive)> choices = [];
    private int namedRows;

    /// <summary>The rows of one analysis, ready to be written. All must be of one type.</summary>
    public IEnumerable<object> Apply(IEnumerable<object> rows)
    {
        using IEnumerator<object> source = rows.GetEnumerator();
        List<object> sample = [];
        while (sample.Count < SampleSize && source.MoveNext())
        {
            sample.Add(source.Current);
        }

        if (sample.Count == 0)
        {
            yield break;
        }

        if (sample[0] is ClusteringPosterior posterior)
        {
            NameLists(posterior);
        }

        (string? name, bool isExclusive) = ChoiceFor(sample);
        foreach (object row in sample)
        {
            yield return Named(row, name, isExclusive);
        }

        while (source.MoveNext())
        {
            yield return Named(source.Current, name, isExclusive);
        }
    }

    private static List<TableLayout> ReadLayouts()
    {
        string folder = Path.GetDirectoryName(typeof(TableLayouts).Assembly.Location)!;
        string path = Path.Combine(folder, "..", "McpStats.Layouts.txt");
        List<TableLayout> all = [];
        foreach (string line in File.Exists(path) ? File.ReadAllLines(path) : [])
        {
            all.Add(new TableLayout(line));
        }

        return all;
    }

    /// <summary>A type without a view of its own uses that of its base type.</summary>
    private static TableLayout? LayoutOf(List<object> sample)
    {
        layouts ??= ReadLayouts();
        for (Type? type = sample[0].GetType(); type is not null; type = type.BaseType)
        {
            foreach (TableLayout layout in layouts)
            {
                if (layout.TypeName == type.FullName && layout.Suits(sample))
                {
                    return layout;
                }
            }
        }

        return null;
    }

    /// <summary>
    /// PowerShell remembers an object's names, so the rows have them when they are taken from the list.
    /// </summary>
    private void NameLists(ClusteringPosterior posterior)
    {
        foreach (IEnumerable<object> list in new IEnumerable<object>[] { posterior.Pairs, posterior.Groups })
        {
            _ = Apply(list.Take(MostNamedRows)).Count();
        }
    }

    /// <summary>The first analysis decides, as it does for the table.</summary>
    private (string? Name, bool IsExclusive) ChoiceFor(List<object> sample)
    {
        Type type = sample[0].GetType();
        if (!choices.TryGetValue(type, out (string?, bool) choice))
        {
            if (LayoutOf(sample) is { } layout)
            {
                string suffix = layout.Suffix + SizeSuffix(layout, sample);
                choice = (suffix.Length == 0 ? null : layout.TypeName + suffix, layout.IsExclusive);
            }

            choices[type] = choice;
        }

        return choice;
    }

    private string SizeSuffix(TableLayout layout, List<object> sample)
    {
        if (layout.WidthToShow(sample) is not int width)
        {
            return "";
        }

        return width < WindowWidth() ? "#Fitted" : "#Stretched";
    }

    /// <summary>Text that goes to a file or another program may be given any width later.</summary>
    private int WindowWidth()
    {
        try
        {
            int? width = Console.IsOutputRedirected ? null : host.UI?.RawUI?.BufferSize.Width;
            return width > 0 ? width.Value : UsualWindowWidth;
        }
        catch (Exception fault) when (fault is HostException or NotImplementedException)
        {
            return UsualWindowWidth;
        }
    }

    /// <summary>An exclusive view shows only the rows that bear its name, so all of them must.</summary>
    private object Named(object row, string? name, bool isExclusive)
    {
        if (name is null || (namedRows >= MostNamedRows && !isExclusive))
        {
            return row;
        }

        namedRows++;
        PSObject named = new(row);
        named.TypeNames.Insert(0, name);
        return named;
    }
}
