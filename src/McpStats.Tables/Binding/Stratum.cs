using System.Runtime.CompilerServices;
using McpStats.Experiments;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding;

/// <summary>The rows of one value of -By: their labels and design, which the responses share.</summary>
internal sealed class Stratum(string? name, DataRequest request)
{
    private readonly List<int> levelsByRow = [];
    private readonly List<double> amountsByRow = [];
    private ResponseData?[] responses = [];

    public string? Name => name;

    public bool KeepsRows { get; } = request.KeepRows || request.HasDesign || request.ReadsOutcomes || request.Total is not null;

    public McpStatsException? Fault { get; set; }

    public LabelTable Groups { get; } = new(request.IgnoreCase);

    /// <summary>Of the blocks, then of the factors.</summary>
    public LabelTable[] Levels { get; } = [.. request.Terms.Select(_ => new LabelTable(request.IgnoreCase))];

    public int DesignRowCount { get; private set; }

    public bool Has(int response) => response < responses.Length && responses[response] is not null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ResponseData Response(int index)
    {
        if (index >= responses.Length)
        {
            Array.Resize(ref responses, 2 * index + 1);
        }

        return responses[index] ??= new ResponseData(this);
    }

    public void AddDesignRow(int[] levels, double[] amounts)
    {
        levelsByRow.AddRange(levels);
        amountsByRow.AddRange(amounts);
        DesignRowCount++;
    }

    /// <summary>A factor over the given design rows, with only the levels that occur in them.</summary>
    public Factor Factor(string factorName, int index, int[] rows)
    {
        var renumbered = new int?[Levels[index].Labels.Count];
        List<string> labels = [];
        int[] codes = Array.ConvertAll(rows, row =>
        {
            int level = levelsByRow[row * Levels.Length + index];
            if (renumbered[level] is null)
            {
                renumbered[level] = labels.Count;
                labels.Add(Levels[index].Labels[level]);
            }

            return renumbered[level]!.Value;
        });
        return new Factor(factorName, [.. labels], codes);
    }

    public double[] Amounts(int index, int[] rows)
    {
        int width = request.Amounts.Length;
        return Array.ConvertAll(rows, row => amountsByRow[row * width + index]);
    }
}
