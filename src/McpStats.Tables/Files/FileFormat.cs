using System.Text;

namespace McpStats.Tables.Files;

/// <summary>What the user has said of a file. Whatever is null is detected.</summary>
internal sealed record FileFormat(string? Worksheet = null, char? Delimiter = null, Encoding? Encoding = null)
{
    /// <summary>
    /// The bytes of a large text file that one core parses at a time. They and their numbers fit its cache. No result
    /// depends on this, which tests show by varying it.
    /// </summary>
    public int ChunkSize { get; init; } = 1 << 17;
}
