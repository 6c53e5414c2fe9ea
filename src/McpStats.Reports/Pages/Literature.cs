namespace McpStats.Reports.Pages;

/// <summary>What a report cites beyond the literature that its procedures name.</summary>
internal static class Literature
{
    public const string Bartlett =
        "Bartlett, M. S. (1937). Properties of sufficiency and statistical tests. "
        + "Proceedings of the Royal Society of London A 160, 268–282.";

    public const string BrownForsythe =
        "Brown, M. B. and Forsythe, A. B. (1974). Robust tests for the equality of variances. "
        + "Journal of the American Statistical Association 69, 364–367.";

    public const string KenwardRoger =
        "Kenward, M. G. and Roger, J. H. (1997). Small sample inference for fixed effects from restricted maximum "
        + "likelihood. Biometrics 53, 983–997.";

    public const string ShapiroWilk =
        "Shapiro, S. S. and Wilk, M. B. (1965). An analysis of variance test for normality (complete samples). "
        + "Biometrika 52, 591–611.";
}
