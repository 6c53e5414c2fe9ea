using System.Runtime.CompilerServices;
using McpStats.Experiments;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding;

/// <summary>The rows of one value of -By: their labels and design, which the responses share.</summary>
internal sealed class Stratum
{
    private readonly List<int> levelsByRow = [];
    private readonly List<double> amountsByRow = [];
    private ResponseData?[] responses = [];

    public Stratum(string? name, DataRequest request, bool keepsRows)
    {
        Name = name;
        KeepsRows = keepsRows;
        Groups = new LabelTable(request.LabelComparer, request.Missing);
        Levels = new LabelTable[request.TermCount];
        for (int term = 0; term < Levels.Length; term++)
        {
            Levels[term] = new LabelTable(request.LabelComparer, request.Missing);
        }
    }

    public string? Name { get; }

    public bool KeepsRows { get; }

    public McpStatsException? Fault { get; set; }

    public LabelTable Groups { get; }

    /// <summary>Of each of the request's terms.</summary>
    public LabelTable[] Levels { get; }

    public int DesignRowCount { get; private set; }

    public bool Has(int response) => response < responses.Length && responses[response] is not null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ResponseData Response(int index) => Has(index) ? responses[index]! : Begin(index);

    public void AddDesignRow(int[] levels, double[] amounts)
    {
        levelsByRow.AddRange(levels);
        amountsByRow.AddRange(amounts);
        DesignRowCount++;
    }

    /// <summary>The number of values of each group, in the response that has the most of them.</summary>
    public double[] GroupCounts()
    {
        var counts = new double[Groups.Labels.Count];
        foreach (ResponseData? data in responses)
        {
            for (int code = 0; data is not null && code < counts.Length; code++)
            {
                counts[code] = Math.Max(counts[code], data[code].Count);
            }
        }

        return counts;
    }

    /// <summary>The number of rows at each level of a term.</summary>
    public double[] LevelCounts(int term)
    {
        var counts = new double[Levels[term].Labels.Count];
        for (int row = 0; row < DesignRowCount; row++)
        {
            counts[levelsByRow[row * Levels.Length + term]]++;
        }

        return counts;
    }

    /// <summary>A term over the given design rows, with only the levels that occur in them.</summary>
    public Factor Factor(string name, int term, int[] rows)
    {
        var renumbered = new int?[Levels[term].Labels.Count];
        List<string> labels = [];
        var codes = new int[rows.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            int level = levelsByRow[rows[i] * Levels.Length + term];
            if (renumbered[level] is null)
            {
                renumbered[level] = labels.Count;
                labels.Add(Levels[term].Labels[level]);
            }

            codes[i] = renumbered[level]!.Value;
        }

        return new Factor(name, [.. labels], codes);
    }

    /// <summary>One of the request's amounts, over the given design rows.</summary>
    public double[] Amounts(int index, int[] rows)
    {
        int width = amountsByRow.Count / DesignRowCount;
        return Array.ConvertAll(rows, row => amountsByRow[row * width + index]);
    }

    private ResponseData Begin(int index)
    {
        if (index >= responses.Length)
        {
            Array.Resize(ref responses, 2 * index + 1);
        }

        ResponseData data = new(this);
        responses[index] = data;
        return data;
    }
}
