using System;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// Text as a QR code, as large as fits in a square together with the light border that readers need. It paints all of the
    /// square. The text goes in as UTF-8.
    /// </summary>
    public sealed class QrCode : Part
    {
        /// <summary>The standard's quiet zone, in modules.</summary>
        private const int Border = 4;

        private readonly QrCodewords _codewords;
        private readonly QrMatrix _matrix;
        private readonly QrCorrection _correction;
        private readonly int _largestVersion;
        private readonly int _x;
        private readonly int _y;
        private readonly int _size;
        private readonly ushort[] _row;
        private readonly ushort[] _darkModule;

        // The text that is shown, and room for the next.
        private readonly byte[] _text;
        private readonly byte[] _next;
        private string? _encoded;
        private int _length = -1;

        private ushort _background = Rgb565.White;

        /// <summary>Makes a code, and draws nothing yet. It sets aside the RAM for the longest text that it can show.</summary>
        /// <param name="surface">Where it is.</param>
        /// <param name="x">The square's left edge.</param>
        /// <param name="y">Its top edge.</param>
        /// <param name="size">Its side in pixels, from 29 to 4,096.</param>
        /// <param name="correction">How much of the code may be unreadable.</param>
        /// <param name="longestText">
        /// The most bytes that a text will have. The square may hold fewer: see <see cref="Capacity"/>.
        /// </param>
        public QrCode(Surface surface, int x, int y, int size, QrCorrection correction = QrCorrection.Low, int longestText = 200)
            : base(surface, Rgb565.Black)
        {
            int least = QrVersions.Modules(1) + (2 * Border);
            Require.InRange(size, least, LongestSide, nameof(size));
            Require.InRange(longestText, 0, int.MaxValue, nameof(longestText));
            _codewords = new QrCodewords(Numbers.Clamp(1 + ((size - least) / 4), 1, QrVersions.Largest), longestText, correction);
            _largestVersion = _codewords.LargestVersion;
            _matrix = new QrMatrix(_largestVersion);
            _correction = correction;
            _x = Near(x);
            _y = Near(y);
            _size = size;
            _text = new byte[_codewords.Capacity(_largestVersion, true)];
            _next = new byte[_text.Length];
            _row = new ushort[size];
            _darkModule = new ushort[size / least];
            Place(null, _x, _y, size, size);
        }

        /// <summary>The most bytes that it can show. Text beyond ASCII can have one fewer.</summary>
        public int Capacity => _text.Length;

        /// <summary>The colour of the light modules and the border. Many readers need it to be the lighter one.</summary>
        public ushort Background
        {
            get => _background;
            set => Recolor(ref _background, value);
        }

        /// <summary>Works out the code of a text and shows it. The one that is already there costs next to nothing.</summary>
        /// <exception cref="ArgumentException">The text is longer than <see cref="Capacity"/>. The old code stays.</exception>
        public void Show(string text)
        {
            Target.EnsureReady();
            Encode(text);
            if (!BeginShow())
            {
                Draw();
            }

            EndShow();
        }

        /// <summary>
        /// Works out the code of a text, which takes longer than drawing it, so that showing it later is quick.
        /// </summary>
        /// <exception cref="ArgumentException">The text is longer than <see cref="Capacity"/>.</exception>
        public void Encode(string text)
        {
            if ((object)(text ?? throw Require.Missing(nameof(text))) == (object?)_encoded)
            {
                return;
            }

            int length = Utf8.Encode(text, _next);
            bool isAscii = length == text.Length;
            int capacity = _codewords.Capacity(_largestVersion, isAscii);
            if (length > capacity)
            {
                throw new ArgumentException(
                    "The text is longer than the " + capacity + " bytes that this QR code's size and longestText allow.");
            }

            int same = 0;
            while (length == _length && same < length && _next[same] == _text[same])
            {
                same++;
            }

            _encoded = text;
            if (same == _length && length == _length)
            {
                return;
            }

            Invalidate();
            Array.Copy(_next, _text, _length = length);
            int version = _codewords.VersionFor(length, isAscii, _largestVersion);
            _codewords.Encode(version, _text, length, isAscii);
            _matrix.Build(version, _correction, _codewords.Bytes);
        }

        private void Draw()
        {
            Surface target = Target;
            int modules = _matrix.Size;
            int scale = _size / (modules + (2 * Border));
            int margin = (_size - (modules * scale)) / 2;
            int end = margin + (modules * scale);
            target.FillRectangle(_x, _y, _size, margin, _background);
            target.FillRectangle(_x, _y + end, _size, _size - end, _background);
            if (!target.TryCrop(_x, _y + margin, _size, end - margin))
            {
                return;
            }

            int first = target.CropTop - _y - margin;
            int offset = target.CropLeft - _x;
            int width = target.CropWidth;
            int bottom = first + target.CropHeight;
            int order = target.PixelOrder;
            Words.Fill(_darkModule, 0, scale, (Color * order) >> 8);
            target.OpenArea(target.CropLeft, target.CropTop, width, target.CropHeight);

            // Rows are gathered in the scratch buffer where it has room, as long transfers are quicker than short ones.
            ushort[] scratch = target.BorrowScratch();
            for (int y = first, gathered = 0; y < bottom; y++)
            {
                if (y == first || y % scale == 0)
                {
                    ExpandRow(y / scale, margin, scale, (_background * order) >> 8);
                }

                if (width > scratch.Length)
                {
                    target.WritePixels(_row, offset, width);
                    continue;
                }

                Array.Copy(_row, offset, scratch, gathered, width);
                gathered += width;
                if (gathered + width > scratch.Length || y + 1 == bottom)
                {
                    target.WritePixels(scratch, 0, gathered);
                    gathered = 0;
                }
            }
        }

        private void ExpandRow(int word, int left, int scale, int light)
        {
            ushort[] row = _row;
            ushort[] dark = _darkModule;
            int modules = _matrix.Size;
            Words.Fill(row, 0, row.Length, light);
            for (int x = 0; x < modules; x += QrMatrix.WordBits, word += modules)
            {
                int at = left + (x * scale);
                for (long bits = _matrix.Dark[word]; bits != 0; bits >>= 1, at += scale)
                {
                    if ((bits & 1) != 0)
                    {
                        Array.Copy(dark, 0, row, at, scale);
                    }
                }
            }
        }
    }
}
