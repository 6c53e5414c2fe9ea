namespace McpStats.Decisions;

/// <summary>The classical tests of all pairs that give verdicts but no intervals.</summary>
public enum PairwiseTestMethod
{
    /// <summary>Plain t tests, made only if F is significant.</summary>
    ProtectedLsd,

    /// <summary>Holm's step-down form of Bonferroni's adjustment.</summary>
    Holm,

    /// <summary>The step-up test that holds the false discovery rate.</summary>
    BenjaminiHochberg,

    /// <summary>Duncan's multiple range test.</summary>
    Duncan,

    /// <summary>The Student-Newman-Keuls range test.</summary>
    NewmanKeuls,

    /// <summary>The range test of Ryan, Einot, Gabriel and Welsch.</summary>
    Regwq,

    /// <summary>Dunn's test of mean ranks, with Holm's adjustment.</summary>
    Dunn,

    /// <summary>Nemenyi's test of mean ranks within complete blocks.</summary>
    Nemenyi,
}
