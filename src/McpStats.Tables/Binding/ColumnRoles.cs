using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding;

/// <summary>Settles which columns hold the values and the groups, where the request leaves that open.</summary>
internal static class ColumnRoles
{
    /// <summary>
    /// The request with its wildcards expanded and its response and group named. The value columns of a wide table
    /// stay open, as files may differ in them.
    /// </summary>
    public static DataRequest Complete(ColumnFinder finder, DataRequest request, AnalysisContext context)
    {
        finder.Labels(request.LabelNames);
        foreach (string name in request.Amounts)
        {
            finder.Find(name);
        }

        // Headings can be labels only if several columns hold the one response.
        if (request.Wide || finder.Heading is not null)
        {
            return request with { Wide = true };
        }

        List<int> columns = request.Response.Length > 0
            ? Named(finder, request)
            : [InferResponse(finder, request, context)];
        var responses = new string[columns.Count];
        for (int i = 0; i < responses.Length; i++)
        {
            responses[i] = finder.Head.Names[columns[i]];
            finder.Find(responses[i]);
        }

        return request with
        {
            Response = responses,
            Group = request.Group.Length > 0 ? request.Group : [InferGroup(finder)],
        };
    }

    /// <summary>The columns that -Response names or matches, each once.</summary>
    public static List<int> Named(ColumnFinder finder, DataRequest request)
    {
        List<int> columns = [];
        var isListed = new bool[finder.Head.Names.Length];
        foreach (string name in request.Response)
        {
            foreach (int column in Expand(name, finder, request))
            {
                if (!isListed[column])
                {
                    isListed[column] = true;
                    columns.Add(column);
                }
            }
        }

        return columns;
    }

    private static List<int> Expand(string name, ColumnFinder finder, DataRequest request)
    {
        if (!finder.Has(name) && request.Wildcard(name) is { } isMatch)
        {
            return Matching(name, isMatch, finder, request);
        }

        int column = finder.Locate(name);
        if (finder.IsUsed(column))
        {
            string cause = $"The column {Wording.Quote(name)} cannot be both a response and part of the design.";
            throw new McpStatsException("ConflictingParameters", cause) { Target = name };
        }

        return [column];
    }

    private static List<int> Matching(
        string pattern, Func<string, bool> isMatch, ColumnFinder finder, DataRequest request)
    {
        // A column that is empty so far may yet hold numbers.
        TableHead head = finder.Head;
        List<int> matches = finder.Free().FindAll(column =>
            isMatch(head.Names[column]) && (CanBeResponse(head, column, request) || head.Profile(column).IsEmpty));
        if (matches.Count == 0)
        {
            string cause = $"No numeric column of {head.Source} matches {Wording.Quote(pattern)}. {finder.Existing()}";
            throw new McpStatsException("UnknownColumn", cause) { Target = pattern };
        }

        return matches;
    }

    private static bool CanBeResponse(TableHead head, int column, DataRequest request) =>
        request is { ReadsOutcomes: true, Total: null }
            ? HoldsOutcomes(head, column)
            : head.Profile(column).HoldsValues;

    /// <summary>
    /// Nearly all outcomes, so that a typo is still named, but a column of replicates 1 and 2 is not taken.
    /// </summary>
    private static bool HoldsOutcomes(TableHead head, int column) =>
        head.Sample.Count(row => Outcome.Read(row.Text(column)) is not null) > 0.75 * head.Profile(column).Filled;

    private static int InferResponse(ColumnFinder finder, DataRequest request, AnalysisContext context)
    {
        TableHead head = finder.Head;
        List<int> candidates = finder.Free().FindAll(column => CanBeResponse(head, column, request));
        if (candidates.Count > 1 && !request.ReadsOutcomes)
        {
            candidates = PreferBareNumbers(head, candidates, context);
        }

        if (candidates is not [int response] || NumberText.Read(head.Names[response].AsSpan()).IsNumber)
        {
            throw NoResponse(finder, request, candidates);
        }

        return response;
    }

    /// <summary>Numbers with units are often labels, as the doses 10 mg and 20 mg are.</summary>
    private static List<int> PreferBareNumbers(TableHead head, List<int> candidates, AnalysisContext context)
    {
        if (candidates.FindAll(column => head.Profile(column).IsNumeric) is not [int bare])
        {
            return candidates;
        }

        int rival = candidates.Where(column => column != bare).OrderByDescending(DistinctCells).First();
        if (DistinctCells(rival) > DistinctCells(bare))
        {
            context.Warn(
                "ResponseInDoubt",
                $"{Wording.Quote(head.Names[bare])} is analysed, being the only column of bare numbers in "
                + $"{head.Source}, but {Wording.Quote(head.Names[rival])} holds values too.",
                "Name the one that you mean with -Response.");
        }

        return [bare];

        int DistinctCells(int column) => head.Sample.Select(row => row.Label(column)).Distinct().Count();
    }

    private static McpStatsException NoResponse(ColumnFinder finder, DataRequest request, List<int> candidates)
    {
        TableHead head = finder.Head;
        string[] names = [.. candidates.Select(column => head.Names[column])];
        if (names.Length > 0 && names.All(name => NumberText.Read(name.AsSpan()).IsNumber))
        {
            string commas = names.Length == 2 && head.Origin.Delimiter == ','
                ? " If each row is one number with a decimal comma, give -Culture de-DE."
                : "";
            return new McpStatsException(
                "NoHeader",
                $"The first row of {head.Source} looks like data ({Wording.Names(names)}).",
                $"Add a row of column names. Only if those are names, give -Response or -Wide.{commas}")
            {
                Target = head.Origin.Target,
            };
        }

        string hint = request.Group.Length > 0
            ? ", or give -Wide if each column is a replicate"
            : " and the labels with -Group, or give -Wide if each column is a group";
        string summaries = SummaryColumns.Of(head).LacksCount
            ? " If the rows are summaries, add a column N with the number of observations behind each mean."
            : "";
        string message = $"Name the column of values with -Response{hint}.{summaries} {finder.Existing()}";
        return new McpStatsException("ResponseNeeded", message) { Target = head.Origin.Target };
    }

    private static string InferGroup(ColumnFinder finder)
    {
        TableHead head = finder.Head;
        List<int> leftOver = finder.Free().FindAll(column => !head.Profile(column).IsEmpty);
        if (leftOver.Count > 1)
        {
            leftOver.RemoveAll(column => CommonNames.IsRemark(head.Names[column]));
        }

        if (leftOver is [int only])
        {
            return head.Names[only];
        }

        string hint = leftOver.Count == 0 && head.Origin.Path is not null
            ? "give -Group FileName if each file is a group, or "
            : "or ";
        throw new McpStatsException(
            "GroupNeeded",
            $"Name the column of labels with -Group, {hint}give -Wide if each column is a group. {finder.Existing()}")
        {
            Target = head.Origin.Target,
        };
    }
}
