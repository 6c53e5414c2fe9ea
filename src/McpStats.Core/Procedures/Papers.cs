namespace McpStats.Procedures;

/// <summary>The works that more than one procedure cites.</summary>
internal static class Papers
{
    public const string Tukey = "Tukey, J. W. (1953). The problem of multiple comparisons. Mimeographed monograph.";

    public const string Scheffe =
        "Scheffé, H. (1953). A method for judging all contrasts in the analysis of variance. Biometrika 40, 87–104.";

    public const string Sidak =
        "Šidák, Z. (1967). Rectangular confidence regions for the means of multivariate normal distributions. "
        + "Journal of the American Statistical Association 62, 626–633.";

    public const string KimHwang =
        "Kim, W.-C. and Hwang, H.-T. A parametric empirical Bayesian method for multiple comparisons.";

    public const string NeathCavanaugh =
        "Neath, A. A. and Cavanaugh, J. E. (2006). A Bayesian approach to the multiple comparisons problem. "
        + "Journal of Data Science 4, 131–146.";
}
