using System.Text;

namespace McpStats.Tables.Files.Text;

/// <summary>
/// Reads the bytes that are not UTF-8 as Windows-1252. Falling back byte by byte needs no second pass, and serves a
/// file that was written in both encodings.
/// </summary>
internal sealed class WesternFallback : DecoderFallback
{
    private const int CodePage = 1252;

    /// <summary>
    /// Western words seldom have this many accented letters in a row, while other scripts have little else.
    /// </summary>
    private const int GarbledRun = 4;

    /// <summary>What ordinary Western text holds beyond ASCII and the accented letters of Latin-1.</summary>
    private const string UsualSigns = "ŒœŠšŽžŸ°ºªµ²³±·¼½¾‰€£¥¢§©®™•–—´‘’‚“”„«»…¿¡\u00A0\u00AD";

    public bool WasUsed { get; private set; }

    public override int MaxCharCount => 4;

    /// <summary>The first stretch of text that cannot be a Western language, or null if there is none.</summary>
    public static string? FindGarbled(ReadOnlySpan<char> text)
    {
        int start = 0;
        for (int end = 0; end <= text.Length; end++)
        {
            if (end < text.Length && text[end] > '~')
            {
                continue;
            }

            string run = text.Slice(start, end - start).ToString();
            bool isWestern = run.All(character => character is >= 'À' and <= 'ÿ' || UsualSigns.Contains(character));
            if (!isWestern || run.Count(char.IsLetter) >= GarbledRun)
            {
                return run;
            }

            start = end + 1;
        }

        return null;
    }

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer(this);

    private sealed class Buffer(WesternFallback owner) : DecoderFallbackBuffer
    {
        private Encoding? western;
        private string pending = "";
        private int position;

        public override int Remaining => pending.Length - position;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            if (western is null)
            {
                TextEncodings.RegisterCodePages();
                western = Encoding.GetEncoding(CodePage);
                owner.WasUsed = true;
            }

            pending = western.GetString(bytesUnknown);
            position = 0;
            return true;
        }

        public override char GetNextChar() => Remaining > 0 ? pending[position++] : '\0';

        public override bool MovePrevious()
        {
            bool canMove = position > 0;
            position -= canMove ? 1 : 0;
            return canMove;
        }
    }
}
