using System.Globalization;
using McpStats.Experiments;
using McpStats.Overviews;
using McpStats.Tables;
using McpStats.Tests.Support;

namespace McpStats.Tests.Mixed;

/// <summary>
/// Twenty random designs of ten kinds, against lme4, pbkrtest and emmeans. References/mixed-models.R made the files.
/// </summary>
public class MixedReferenceTests
{
    /// <summary>lme4 searches without derivatives, and finds the variances to about six digits.</summary>
    private const double Tolerance = 1e-5;

    public static TheoryData<int> Designs => [.. Enumerable.Range(1, 20)];

    [Theory]
    [MemberData(nameof(Designs))]
    public void MatchesR(int design)
    {
        Experiment experiment = Read(design);
        AnalysisContext context = new();
        VarianceComponent[] variances = [.. new VarianceComponents().Run(experiment)];
        AnovaRow[] anova = [.. new AnalysisOfVariance().Run(experiment)];
        string[][] answers = [.. Lines("answers.csv", design).Skip(1).Select(line => line.Split(','))];

        Assert.True(answers.Length >= 8);
        foreach (string[] answer in answers)
        {
            (string quantity, string by, string name, string versus) = (answer[1], answer[2], answer[3], answer[4]);
            double Number(int column) => double.Parse(answer[column], CultureInfo.InvariantCulture);
            switch (quantity)
            {
                case "Variance":
                    double variance = variances.Single(row => row.Source == name).Variance;
                    Expect.Close(Number(5), variance, Tolerance, Tolerance * variances[^1].Variance);
                    break;
                case "F":
                    AnovaRow line = anova.Single(row => row.Source == name);
                    Expect.Close(Number(5), line.FRatio, Tolerance);
                    Expect.Close(Number(7), line.ErrorDegreesOfFreedom, Tolerance);
                    break;
                case "Residual":
                    int row = int.Parse(name, CultureInfo.InvariantCulture) - 1;
                    Expect.Close(Number(5), experiment.Residuals(context)[row], 0, Tolerance);
                    break;
                default:
                    Experiment family = experiment.Families(context).Single(level => (level.Analysis.By ?? "") == by);
                    int group = Array.IndexOf(family.Labels, name);
                    Estimate estimate = quantity == "Mean"
                        ? family.Means().Mean(group)
                        : family.Means().Difference(group, Array.IndexOf(family.Labels, versus));
                    Expect.Close(Number(5), estimate.Value, 0, Tolerance * Number(6));
                    Expect.Close(Number(6), estimate.StandardError, Tolerance);
                    Expect.Close(Number(7), estimate.DegreesOfFreedom, Tolerance);
                    break;
            }
        }
    }

    /// <summary>The header, then the lines of one design.</summary>
    private static IEnumerable<string> Lines(string file, int design) =>
        File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Mixed", file))
            .Where((line, index) => index == 0 || line.StartsWith($"{design},", StringComparison.Ordinal));

    private static Experiment Read(int design)
    {
        string[][] options = [.. Lines("designs.csv", design).Last().Split(',')
            .Select(cell => cell.Split(' ', StringSplitOptions.RemoveEmptyEntries))];
        DataRequest request = new()
        {
            Response = ["Y"],
            Group = ["G"],
            Block = options[2],
            Factor = options[3],
            Within = options[4],
            Covariate = options[5],
            Random = options[6],
        };
        return Data.FromText(string.Join('\n', Lines("rows.csv", design)), request);
    }
}
