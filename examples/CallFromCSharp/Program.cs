// The statistics without PowerShell: dotnet run --project examples/CallFromCSharp
using McpStats;
using McpStats.Clusterings;
using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Intervals;

Dictionary<string, double[]> lives = new()
{
    ["AlkName"] = [611, 537, 542, 593],
    ["AlkStore"] = [923, 794, 827, 898],
    ["HDName"] = [445, 490, 384, 413],
    ["HDStore"] = [476, 569, 480, 460],
};
var batteries = Experiment.FromSamples(lives);

// A procedure is a record of its options. The context collects its warnings, and can cancel it.
using CancellationTokenSource timeout = new(TimeSpan.FromMinutes(1));
AnalysisContext context = new(timeout.Token);
foreach (Pair pair in new PebIntervals { ConfidenceLevel = 0.9 }.Run(batteries, context))
{
    Console.WriteLine($"{pair.Group} - {pair.Versus}: {pair.Lower:F2} to {pair.Upper:F2}");
}

foreach (AnalysisWarning warning in context.Warnings)
{
    Console.WriteLine(warning.Message);
}

// One posterior gives each kind of row.
ClusteringResults posterior = new DirichletGibbs { AllEqualProbability = 0.5 }.Solve(batteries);
Console.WriteLine(posterior.Clusterings()[0].Clustering);

// A design is described by its columns. These are two varieties in three random blocks.
var variety = Factor.FromLabels("Variety", ["A", "B", "A", "B", "A", "B"]);
var block = Factor.FromLabels("Block", ["1", "1", "2", "2", "3", "3"]);
Observations plots = new(variety, 0, [4.1, 4.9, 5.2, 5.7, 3.6, 4.6]) { RandomTerms = [block] };
Estimate gain = Experiment.FromRows(plots).Means(context).Difference(1, 0);
Console.WriteLine($"{gain.Value:F2}, with a standard error of {gain.StandardError:F2}");

// Letters can be made from the pairs of any method.
foreach (LetterGroup group in Letters.Assign(new TukeyIntervals().Run(batteries)))
{
    Console.WriteLine($"{group.Group} {group.Letters}");
}
