using System.Management.Automation;
using McpStats.Comparisons;
using McpStats.PowerShell.Input;
using McpStats.Reports.Journal;

namespace McpStats.PowerShell.Output;

/// <summary>Sorts piped pairs, live or saved and in any order, into a digest for each family.</summary>
internal sealed class DigestCollector
{
    private readonly Dictionary<PairFamily, FamilyDigest> byFamily = [];
    private FamilyDigest? latest;

    /// <summary>In the order in which they first came.</summary>
    public List<FamilyDigest> Digests { get; } = [];

    public void Add(PSObject item)
    {
        if (item.BaseObject is Pair pair)
        {
            DigestOf(PairFamily.Of(pair)).Add(pair);
        }
        else
        {
            Add(new ResultProperties(item));
        }
    }

    public void Add(ResultProperties row)
    {
        if (row.Has("Letters") && !row.Has("Versus"))
        {
            throw new McpStatsException(
                "UnexpectedInput",
                "Letter groups lack the standard errors of the differences.",
                "Pipe in the pairs themselves, without Get-LetterGroup.")
            {
                Target = "Letters",
            };
        }

        PairVerdict verdict = row.Verdict;
        if (!double.IsFinite(verdict.GroupMean) || !double.IsFinite(verdict.VersusMean))
        {
            throw new McpStatsException(
                "UnexpectedInput",
                $"A mean of {Wording.Quote(verdict.Group)} or {Wording.Quote(verdict.Versus)} is not finite.")
            {
                Target = verdict.Group,
            };
        }

        DigestOf(verdict.Family).Add(
            verdict,
            row.OptionalNumber("StandardError"),
            row.OptionalNumber("Margin"),
            row.OptionalNumber("DegreesOfFreedom"));
    }

    /// <summary>Pairs mostly come a family at a time, which saves looking each one up.</summary>
    private FamilyDigest DigestOf(PairFamily family)
    {
        if (latest?.Family != family && !byFamily.TryGetValue(family, out latest))
        {
            latest = new FamilyDigest(family);
            byFamily.Add(family, latest);
            Digests.Add(latest);
        }

        return latest!;
    }
}
