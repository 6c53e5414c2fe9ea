using McpStats.Experiments;
using McpStats.Numerics;

namespace McpStats.Tests.Mixed;

/// <summary>
/// A table of labelled rows with a response, from which tests make designs. Its columns have one letter each.
/// </summary>
internal sealed record Layout(string Columns, int[][] Rows, double[] Values)
{
    /// <summary>Every combination of levels, such as Crossed("BG", 4, 3), with the response zero.</summary>
    public static Layout Crossed(string columns, params int[] sizes)
    {
        IEnumerable<int[]> rows = [[]];
        foreach (int size in sizes)
        {
            rows = rows.SelectMany(row => Enumerable.Range(0, size).Select(level => (int[])[.. row, level]));
        }

        int[][] all = [.. rows];
        return new Layout(columns, all, new double[all.Length]);
    }

    /// <summary>Adds a normal effect for each level of each term, and a standard normal error to each row.</summary>
    public Layout Draw(int seed, params (string Term, double StandardDeviation)[] effects)
    {
        Random random = new(seed);
        double Normal() => StandardNormal.UpperQuantile(random.NextDouble());
        double[] values = Array.ConvertAll(Values, value => value + Normal());
        foreach ((string term, double deviation) in effects)
        {
            Factor factor = Term(term);
            double[] drawn = Array.ConvertAll(factor.Levels, _ => deviation * Normal());
            values = [.. values.Select((value, row) => value + drawn[factor.Codes[row]])];
        }

        return this with { Values = values };
    }

    /// <summary>These rows, in this order.</summary>
    public Layout Take(IEnumerable<int> rows) =>
        new(Columns, [.. rows.Select(row => Rows[row])], [.. rows.Select(row => Values[row])]);

    public Layout Without(params int[] lost) => Take(Enumerable.Range(0, Rows.Length).Except(lost));

    public Layout Where(Func<int[], bool> keep) => Take(Enumerable.Range(0, Rows.Length).Where(row => keep(Rows[row])));

    /// <summary>One row for each level of a term, with the mean of that level's values.</summary>
    public Layout Averaged(string term)
    {
        Factor factor = Term(term);
        IGrouping<int, int>[] levels = [.. Enumerable.Range(0, Rows.Length).GroupBy(row => factor.Codes[row])];
        return Take(levels.Select(rows => rows.First())) with
        {
            Values = [.. levels.Select(rows => rows.Average(row => Values[row]))],
        };
    }

    /// <summary>A term such as B:G, whose labels, such as B1:G0, are in sorted order.</summary>
    public Factor Term(string term)
    {
        string Label(int[] row) =>
            string.Join(':', term.Split(':').Select(name => name + row[Columns.IndexOf(name[0])]));
        string[] labels = Array.ConvertAll(Rows, Label);
        string[] levels = [.. labels.Distinct().Order(StringComparer.Ordinal)];
        int[] codes = Array.ConvertAll(labels, label => Array.BinarySearch(levels, label, StringComparer.Ordinal));
        return new Factor(term, levels, codes);
    }

    /// <summary>The experiment that compares the groups G. Each list of terms is separated by spaces.</summary>
    public Experiment Fit(string block = "", string factor = "", string within = "", string random = "") =>
        Experiment.FromRows(new Observations(Term("G"), 0, Values)
        {
            Blocks = Terms(block),
            Factors = Terms(factor),
            Within = Terms(within).SingleOrDefault(),
            RandomTerms = Terms(random),
        });

    private Factor[] Terms(string terms) =>
        Array.ConvertAll(terms.Split(' ', StringSplitOptions.RemoveEmptyEntries), Term);
}
