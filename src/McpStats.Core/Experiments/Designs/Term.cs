namespace McpStats.Experiments.Designs;

/// <summary>A fixed term: a treatment or an interaction of treatments, a block, or a covariate.</summary>
/// <param name="factor">Null for a covariate.</param>
/// <param name="treatments">
/// A bit for each treatment in the term, the lowest for the groups; 0 for any other term.
/// </param>
/// <param name="covariate">A covariate's values, standardized.</param>
internal sealed class Term(string name, Factor? factor, int treatments, double[]? covariate)
{
    public const int GroupBit = 1;

    public string Name => name;

    public Factor? Factor => factor;

    public int Treatments => treatments;

    public double[]? Covariate => covariate;

    public bool IsBlock => treatments == 0 && factor is not null;

    /// <summary>Whether every one of the given treatments is in this term.</summary>
    public bool Involves(int members) => (treatments & members) == members;

    /// <summary>An interaction refines its margins, and a block refines the blocks that it is nested in.</summary>
    public bool Refines(Term other)
    {
        if (IsBlock && other.IsBlock)
        {
            return factor!.IsNestedIn(other.Factor!);
        }

        return other.Treatments != 0 && other.Treatments != treatments && Involves(other.Treatments);
    }

    /// <summary>
    /// Whether this is a treatment term each of whose levels holds whole blocks, as a site holds its replicates.
    /// </summary>
    public bool Holds(Term block) =>
        treatments != 0 && block.IsBlock && block.Factor!.LevelsWithin(factor!) is not null;
}
