using System.Runtime.CompilerServices;

namespace McpStats;

/// <summary>Hints to the just-in-time compiler.</summary>
[Microsoft.CodeAnalysis.Embedded]
internal static class Compile
{
    /// <summary>
    /// Optimizes an inner loop fully at its first call, since a command may end before the runtime would get to it.
    /// This is AggressiveOptimization, which netstandard2.0 cannot name.
    /// </summary>
    public const MethodImplOptions Hot = (MethodImplOptions)512;
}
