namespace McpStats.Experiments.Designs;

/// <summary>The groups that are compared with one another: all of them, or those at one level of a factor.</summary>
/// <param name="groups">The group of each of the family's rows. Its levels are the groups that have rows here.</param>
/// <param name="rows">The family's rows among the experiment's; null for all of them.</param>
internal sealed class Family(Factor groups, int[]? rows)
{
    public Factor Groups => groups;

    public string[] Labels => groups.Levels;

    public int RowCount => groups.Codes.Length;

    /// <summary>One family for each level of a factor.</summary>
    public static Family[] AtEachLevel(Factor groups, Factor within)
    {
        List<int>[] rowsOfLevel = Array.ConvertAll(within.Levels, _ => new List<int>());
        for (int row = 0; row < within.Codes.Length; row++)
        {
            rowsOfLevel[within.Codes[row]].Add(row);
        }

        int[][] rows = Array.ConvertAll(rowsOfLevel, level => level.ToArray());
        return Array.ConvertAll(rows, level => new Family(Part(groups, level), level));
    }

    /// <summary>The place among the experiment's rows of one of the family's.</summary>
    public int Row(int index) => rows is null ? index : rows[index];

    /// <summary>The family's part of a column.</summary>
    public double[] Part(double[] values) => rows is null ? values : Array.ConvertAll(rows, row => values[row]);

    /// <summary>The family's part of a factor, with the levels that occur in it.</summary>
    public Factor Part(Factor factor) => rows is null ? factor : Part(factor, rows);

    /// <summary>Each group's number of rows.</summary>
    public double[] RowCounts()
    {
        var counts = new double[Labels.Length];
        foreach (int group in groups.Codes)
        {
            counts[group]++;
        }

        return counts;
    }

    /// <summary>The family's number of rows at each level of one of the experiment's factors.</summary>
    public double[] RowCounts(Factor factor)
    {
        var counts = new double[factor.Levels.Length];
        for (int index = 0; index < RowCount; index++)
        {
            counts[factor.Codes[Row(index)]]++;
        }

        return counts;
    }

    /// <summary>
    /// The group at each level of one of the experiment's factors, or −1 where the family has no row. Null if some
    /// level has two groups.
    /// </summary>
    public int[]? GroupOfLevel(Factor factor)
    {
        var groupOfLevel = new int[factor.Levels.Length];
        Array.Fill(groupOfLevel, -1);
        for (int index = 0; index < RowCount; index++)
        {
            int group = groups.Codes[index];
            int level = factor.Codes[Row(index)];
            if (groupOfLevel[level] >= 0 && groupOfLevel[level] != group)
            {
                return null;
            }

            groupOfLevel[level] = group;
        }

        return groupOfLevel;
    }

    private static Factor Part(Factor factor, int[] rows)
    {
        int[] codes = Array.ConvertAll(rows, row => factor.Codes[row]);
        int[] kept = [.. new HashSet<int>(codes)];
        Array.Sort(kept);
        string[] levels = Array.ConvertAll(kept, level => factor.Levels[level]);
        return new Factor(factor.Name, levels, Array.ConvertAll(codes, code => Array.BinarySearch(kept, code)));
    }
}
