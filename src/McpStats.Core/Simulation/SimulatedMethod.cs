namespace McpStats.Simulation;

/// <summary>The names in the catalogue of the procedures that are most often simulated, for a caller to offer as choices.</summary>
public enum SimulatedMethod
{
    Tukey,
    Bayes,
    Peb,
    Hierarchical,
    DuncanBayes,
    WallerDuncan,
    Lsd,
    Bonferroni,
    Sidak,
    Scheffe,
    GamesHowell,
    Dunnett,
    ProtectedLsd,
    Holm,
    BenjaminiHochberg,
    Duncan,
    NewmanKeuls,
    Regwq,
    Dunn,
    ModelAveraging,
    DirichletGibbs,
    Nemenyi,
    Proportion,
    BestGroup,
    Anova,
    Robust,
}
