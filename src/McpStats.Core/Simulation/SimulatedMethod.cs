namespace McpStats.Simulation;

/// <summary>
/// The names in the catalogue of the procedures that are most often simulated, for a caller to offer as choices.
/// </summary>
public enum SimulatedMethod
{
    /// <summary>Tukey's intervals.</summary>
    Tukey,

    /// <summary>The intervals of a known prior.</summary>
    Bayes,

    /// <summary>The parametric empirical Bayes intervals.</summary>
    Peb,

    /// <summary>The hierarchical intervals, with the normal prior.</summary>
    Hierarchical,

    /// <summary>Duncan's Bayes rule.</summary>
    DuncanBayes,

    /// <summary>The rule of Waller and Duncan.</summary>
    WallerDuncan,

    /// <summary>Fisher's least significant difference.</summary>
    Lsd,

    /// <summary>Bonferroni's intervals.</summary>
    Bonferroni,

    /// <summary>Šidák's intervals.</summary>
    Sidak,

    /// <summary>Scheffé's intervals.</summary>
    Scheffe,

    /// <summary>The intervals of Games and Howell.</summary>
    GamesHowell,

    /// <summary>Dunnett's intervals against a control.</summary>
    Dunnett,

    /// <summary>t tests after a significant F test.</summary>
    ProtectedLsd,

    /// <summary>Holm's step-down test.</summary>
    Holm,

    /// <summary>The test that holds the false discovery rate.</summary>
    BenjaminiHochberg,

    /// <summary>Duncan's multiple range test.</summary>
    Duncan,

    /// <summary>The Student-Newman-Keuls range test.</summary>
    NewmanKeuls,

    /// <summary>The range test of Ryan, Einot, Gabriel and Welsch.</summary>
    Regwq,

    /// <summary>Dunn's rank test.</summary>
    Dunn,

    /// <summary>The posterior over clusterings of equal means.</summary>
    ModelAveraging,

    /// <summary>The posterior over clusterings of equal variances.</summary>
    DirichletGibbs,

    /// <summary>Nemenyi's test of ranks within blocks.</summary>
    Nemenyi,

    /// <summary>The score intervals for proportions.</summary>
    Proportion,

    /// <summary>Hsu's comparisons with the best.</summary>
    BestGroup,

    /// <summary>The F test that all the means are equal.</summary>
    Anova,

    /// <summary>The hierarchical intervals, with the robust prior.</summary>
    Robust,
}
