namespace McpStats.Clusterings;

/// <summary>A point on the posterior density of a mean, or of a difference of means.</summary>
public sealed class DensityPoint
{
    /// <summary>Makes a point, as when saved results are read back.</summary>
    public DensityPoint(string group, string? versus, double value, double density, double? bestDensity)
    {
        Group = group;
        Versus = versus;
        Value = value;
        Density = density;
        BestDensity = bestDensity;
    }

    /// <summary>The group's label.</summary>
    public string Group { get; }

    /// <summary>Null on the curve of a mean.</summary>
    public string? Versus { get; }

    /// <summary>The value of the mean or difference.</summary>
    public double Value { get; }

    /// <summary>Averaged over clusterings. A difference's curve leaves out the spike of equality at zero.</summary>
    public double Density { get; }

    /// <summary>A mean's density under the most probable clustering; null for a difference.</summary>
    public double? BestDensity { get; }
}
