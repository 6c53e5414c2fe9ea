using McpStats.Experiments;
using McpStats.Reports.Text;

namespace McpStats.Reports.Pages;

/// <summary>The data and the model of an analysis, in sentences.</summary>
internal static class ModelText
{
    public static string Data(Experiment experiment)
    {
        string observations = Wording.Count((long)experiment.Groups.Sum(group => group.Count), "observation");
        string size = $"{observations} in {Wording.Count(experiment.Labels.Length, "group")}";
        if (experiment.Observations is not { } rows)
        {
            return $"These are summaries of {size}. The observations themselves were not given, so "
                + $"they cannot be drawn.";
        }

        string[] design =
        [
            .. rows.Blocks.Select(block => $"blocks of {Sized(block)}"),
            .. Treatments(rows).Skip(1).Select(factor => $"the factor {Sized(factor)}"),
            .. rows.Covariates.Select(covariate => $"the covariate {covariate.Name}"),
            .. rows.RandomTerms.Select(term => $"the random term {Sized(term)}"),
        ];
        return Captions.Join(
            " ",
            design.Length == 0 ? $"There are {size}." : $"There are {size}, with {Captions.List(design)}.",
            design.Length == 0 ? null : "The figures in this section are not adjusted for that design.",
            Transformation(experiment));
    }

    /// <summary>For the methods of a paper.</summary>
    public static string Model(Experiment experiment)
    {
        string? error = experiment.SuppliedError is { } supplied
            ? $"The error mean square was given as {Wording.Number(supplied.MeanSquare)} on "
                + $"{Numerals.DegreesOfFreedom(supplied.DegreesOfFreedom)} df."
            : null;
        return Captions.Join(" ", Transformation(experiment), Terms(experiment), error);
    }

    private static IEnumerable<Factor> Treatments(Observations rows) =>
        rows.Within is null ? [rows.Group, .. rows.Factors] : [rows.Group, .. rows.Factors, rows.Within];

    private static string Sized(Factor factor) => $"{factor.Name} ({Wording.Count(factor.Levels.Length, "level")})";

    private static string? Transformation(Experiment experiment) =>
        experiment.Transform == Transform.None
            ? null
            : $"The values were analysed as {Captions.Formula(experiment.Transform)}.";

    public static string Terms(Experiment experiment)
    {
        if (experiment.Observations is not { IsOneWay: false } rows)
        {
            return "The groups were compared by one-way analysis of variance.";
        }

        List<string> terms = [.. Treatments(rows).Select(factor => factor.Name)];
        if (terms.Count > 1)
        {
            terms.Add(terms.Count == 2 ? "their interaction" : "all their interactions");
        }

        terms.AddRange(rows.Blocks.Select(block => block.Name));
        terms.AddRange(rows.Covariates.Select(covariate => $"a slope on {covariate.Name}"));
        string fixedTerms = $"fixed effects of {Captions.List(terms)}";
        string model = rows.RandomTerms.Count == 0
            ? $"A linear model was fitted by least squares, with {fixedTerms}."
            : $"A linear mixed model was fitted by REML, with {fixedTerms}, and with random intercepts for "
                + $"{Captions.List([.. rows.RandomTerms.Select(term => term.Name)])}. Standard errors and degrees of "
                + "freedom are those of Kenward and Roger (1997).";
        string within = rows.Within is null
            ? ""
            : $", and compared at each level of {rows.Within.Name}, with each level as a family of its own";
        return $"{model} The means of {rows.Group.Name} were adjusted for the other terms{within}.";
    }
}
