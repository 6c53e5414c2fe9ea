using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace McpStats.Tables.Files.Text;

/// <summary>
/// Bytes to text: by the byte-order mark, by the zeros of UTF-16 and UTF-32, or else as UTF-8 with Windows-1252 for
/// whatever is not.
/// </summary>
internal static class TextEncodings
{
    /// <summary>A larger buffer would go on the heap for large objects, which is slow to fill and to collect.</summary>
    private const int BufferSize = 1 << 15;

    public static StreamReader Decode(Stream stream, byte[] start, Encoding? given) =>
        new(stream, given ?? Detect(start), detectEncodingFromByteOrderMarks: true, BufferSize, leaveOpen: true);

    /// <summary>The text from where the stream stands, within a file.</summary>
    public static StreamReader Continue(Stream stream, Encoding encoding) =>
        new(stream, encoding, detectEncodingFromByteOrderMarks: false, BufferSize, leaveOpen: true);

    /// <summary>
    /// By a name or code page that .NET knows, or a name that Import-Csv takes, with the same meaning.
    /// </summary>
    public static Encoding Named(string name)
    {
        RegisterCodePages();
        TextInfo local = CultureInfo.CurrentCulture.TextInfo;
        bool isWindows = RuntimeInformation.IsOSPlatform(OSPlatform.Windows);
        try
        {
            return name.ToUpperInvariant() switch
            {
                "UTF8" or "UTF8BOM" or "UTF8NOBOM" => Encoding.UTF8,
                "UTF16" or "UNICODE" or "STRING" or "UNKNOWN" => Encoding.Unicode,
                "BIGENDIANUNICODE" => Encoding.BigEndianUnicode,
                "UTF32" => Encoding.UTF32,
                "BIGENDIANUTF32" => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
#pragma warning disable SYSLIB0001 // UTF-7 is obsolete, but Import-Csv reads it.
                "UTF7" or "UTF-7" => Encoding.UTF7,
#pragma warning restore SYSLIB0001
                "DEFAULT" => Encoding.Default,
                "OEM" => isWindows ? Encoding.GetEncoding(local.OEMCodePage) : Encoding.Default,
                "ANSI" => Encoding.GetEncoding(local.ANSICodePage),
                ['C', 'P', .. string page] when IsCodePage(page, out int number) => Encoding.GetEncoding(number),
                _ => IsCodePage(name, out int number) ? Encoding.GetEncoding(number) : Encoding.GetEncoding(name),
            };
        }
        catch (Exception fault) when (fault is ArgumentException or NotSupportedException)
        {
            throw new McpStatsException(
                "UnknownEncoding",
                $"There is no encoding {Wording.Quote(name)}.",
                "Try utf-8, utf-16, windows-1252 or the number of a code page.")
            {
                Target = name,
            };
        }
    }

    /// <summary>.NET Framework has the code pages built in, and PowerShell registers them itself.</summary>
    public static void RegisterCodePages()
    {
#if NET
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
#endif
    }

    private static bool IsCodePage(string text, out int number) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out number);

    private static Encoding Detect(byte[] start)
    {
        // No character of UTF-32 has a fourth byte, and those of a table seldom have a third.
        if (start is [not 0, _, 0, 0, not 0, _, 0, 0, ..] or [0, 0, _, not 0, 0, 0, _, not 0, ..])
        {
            return new UTF32Encoding(bigEndian: start[0] == 0, byteOrderMark: false);
        }

        // In UTF-16 the digits and delimiters have a zero byte, after them or before.
        int zerosAfterLessBefore = 0;
        for (int i = 0; i + 1 < start.Length; i += 2)
        {
            zerosAfterLessBefore += start[i + 1] == 0 ? 1 : 0;
            zerosAfterLessBefore -= start[i] == 0 ? 1 : 0;
        }

        if (Math.Abs(zerosAfterLessBefore) > start.Length / 8)
        {
            return zerosAfterLessBefore > 0 ? Encoding.Unicode : Encoding.BigEndianUnicode;
        }

        return Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new WesternFallback());
    }
}
