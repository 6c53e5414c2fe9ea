using System.Text.RegularExpressions;
using CsCheck;
using McpStats.Comparisons;
using McpStats.Intervals;
using McpStats.Tests.Support;

namespace McpStats.Tests.Comparisons;

public class LetterTests
{
    [Fact]
    public void GivesTheBatteryLecturesGroups() => Assert.Equal(
        ["AlkStore a", "AlkName b", "HDStore bc", "HDName c"],
        Letters.Assign(Tukey.Intervals(Data.Example("battery.csv", "Life", "Type").Means())).Select(row => $"{row.Group} {row.Letters}"));

    [Fact]
    public void AnyVerdictsAreShownTrulyAndWithNoSpareLetter() => Gen.Select(Gen.Int[2, 70], Gen.Int, Gen.Double.Unit).ForAll(graph =>
    {
        (int count, int seed, double density) = graph;
        Random random = new(seed);
        Dictionary<(int Group, int Versus), bool> differs =
            PairTable.PairsOf(count).ToDictionary(pair => pair, _ => random.NextDouble() < density);
        PairFamily family = new(default, null, null);
        VerdictGraph verdicts = new(family);
        foreach (((int group, int versus), bool significant) in differs)
        {
            verdicts.Add(new PairVerdict(family, $"{group}", $"{versus}", -group, -versus, significant));
        }

        string[][] letters =
            [.. verdicts.Letters(CancellationToken.None).Select(row => Regex.Split(row.Letters, "(?=[a-z])")[1..])];
        Dictionary<(int Group, int Versus), string[]> shared = differs.Keys.ToDictionary(
            pair => pair, pair => letters[pair.Group].Intersect(letters[pair.Versus]).ToArray());

        Assert.All(letters, Assert.NotEmpty);
        Assert.All(differs, pair => Assert.Equal(pair.Value, shared[pair.Key].Length == 0));
        Assert.Equal(
            letters.SelectMany(set => set).ToHashSet(),
            [.. shared.Values.Concat(letters).Where(set => set.Length == 1).Select(set => set[0])]);
    });

    [Fact]
    public void NeverRunsOut()
    {
        IReadOnlyList<LetterGroup> rows = Letters.Assign(Tukey.Intervals(Data.Samples([.. Enumerable.Range(0, 60).Select(i => new[] { -100.0 * i, 1 - 100.0 * i })]).Means()));

        Assert.Equal(["a", "z", "a1", "z1", "a2"], new[] { 0, 25, 26, 51, 52 }.Select(rank => rows[rank].Letters));
    }

    [Fact]
    public void RefusesPairsThatAreFilteredOrMixed()
    {
        IEnumerable<Pair> pairs = Tukey.Intervals(Data.Samples([1, 2], [3, 4], [8, 9]).Means());

        Assert.Contains("'G2' against 'G1'", Expect.Error("MissingPair", () => Letters.Assign(pairs.Skip(1))));
        Expect.Error(
            "ConflictingPairs",
            () => Letters.Assign(pairs.Concat(Tukey.Intervals(Data.Samples([1, 2], [3, 4], [5, 6]).Means()))));
    }
}
