// Uses the core as a library, on the example data in the folder that is given. It runs under mono, and it is also
// the program that Package.Tests.ps1 builds against the core's package.
using System.Globalization;
using McpStats.Clusterings;
using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Intervals;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
Experiment nematodes = Read("nematodes.csv");
Experiment rhizobium = Read("rhizobium.csv");
DirichletGibbs gibbs = new() { PriorRate = 0.05, Concentration = 2.605, PriorMean = [14, 15, 20, 24, 29, 19] };

Show("Peb", new PebIntervals().Run(nematodes).Select(pair => pair.Lower!.Value));
Show("Gibbs", gibbs.Run(rhizobium).Cast<EqualityPair>().Select(pair => pair.ProbabilityEqual));
Show("Tukey", new TukeyIntervals().Run(nematodes).Select(pair => pair.PValue!.Value));
Show("Dunnett", new DunnettIntervals().Run(nematodes).Select(pair => pair.PValue!.Value));
Show("Hierarchical", new HierarchicalIntervals().Run(nematodes).Cast<Pair>().Select(pair => pair.Margin));
Show("EqualMeans", new ModelAveraging().Run(nematodes).Cast<EqualityPair>().Select(pair => pair.ProbabilityEqual));

Experiment Read(string file)
{
    Dictionary<string, double[]> samples = File.ReadLines(Path.Combine(args[0], file))
        .Skip(1)
        .Select(line => line.Split(','))
        .GroupBy(cells => cells[0], cells => double.Parse(cells[1], CultureInfo.InvariantCulture))
        .ToDictionary(group => group.Key, group => group.ToArray());
    return Experiment.FromSamples(samples);
}

static void Show(string name, IEnumerable<double> values) =>
    Console.WriteLine($"{name} {string.Join(" ", values.Select(value => $"{value:F7}"))}");
