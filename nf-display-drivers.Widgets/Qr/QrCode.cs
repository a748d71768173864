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
        private const int LeastSize = 21 + (2 * Border);

        private readonly QrCodewords _codewords;
        private readonly QrMatrix _matrix;
        private readonly QrCorrection _correction;
        private readonly int _largestVersion;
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
            : this(surface, null, x, y, size, correction, longestText)
        {
        }

        /// <summary>Makes such a code on a backdrop.</summary>
        public QrCode(
            Backdrop backdrop, int x, int y, int size, QrCorrection correction = QrCorrection.Low, int longestText = 200)
            : this(TargetOf(backdrop), backdrop, x, y, size, correction, longestText)
        {
        }

        private QrCode(Surface surface, Backdrop? backdrop, int x, int y, int size, QrCorrection correction, int longestText)
            : base(surface, backdrop, x, y, Side(size, nameof(size), LeastSize), size, Rgb565.Black)
        {
            Require.InRange(longestText, 0, int.MaxValue, nameof(longestText));
            _codewords = new QrCodewords(
                Numbers.Clamp(1 + ((size - LeastSize) / 4), 1, QrVersions.Largest), longestText, correction);
            _largestVersion = _codewords.LargestVersion;
            _matrix = new QrMatrix(_largestVersion);
            _correction = correction;
            _text = new byte[_codewords.Capacity(_largestVersion, true)];
            _next = new byte[_text.Length];
            _row = new ushort[size];
            _darkModule = new ushort[size / LeastSize];
        }

        /// <summary>The most bytes that it can show. Text beyond ASCII can have one fewer.</summary>
        public int Capacity => _text.Length;

        /// <summary>The colour of the light modules and the border. Many readers need it to be the lighter one.</summary>
        public ushort Background
        {
            get => _background;
            set => Recolor(ref _background, value);
        }

        internal override ushort Ground => _background;

        /// <summary>Works out the code of a text and shows it. The one that is already there costs next to nothing.</summary>
        /// <exception cref="ArgumentException">The text is longer than <see cref="Capacity"/>. The old code stays.</exception>
        public void Show(string text)
        {
            Encode(text);
            Repaint();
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
                    "The text is longer than the " + (length > Capacity ? Capacity : capacity)
                    + " bytes that this QR code's size and longestText allow.");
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

        /// <inheritdoc/>
        protected override void Paint(Surface band)
        {
            int modules = _matrix.Size;
            int scale = Width / (modules + (2 * Border));
            int margin = (Width - (modules * scale)) / 2;
            int end = margin + (modules * scale);
            band.FillRectangle(X, Y, Width, margin, _background);
            band.FillRectangle(X, Y + end, Width, Width - end, _background);
            if (!band.TryCrop(X, Y + margin, Width, end - margin))
            {
                return;
            }

            int first = band.CropTop - Y - margin;
            int offset = band.CropLeft - X;
            int width = band.CropWidth;
            int bottom = first + band.CropHeight;
            int order = band.PixelOrder;
            Words.Fill(_darkModule, 0, scale, ByteOrder.Convert(Color, order));
            band.OpenArea(band.CropLeft, band.CropTop, width, band.CropHeight);

            // Rows are gathered in the scratch buffer where it has room, as long transfers are quicker than short ones.
            ushort[] scratch = band.BorrowScratch();
            for (int y = first, gathered = 0; y < bottom; y++)
            {
                if (y == first || y % scale == 0)
                {
                    ExpandRow(y / scale, margin, scale, ByteOrder.Convert(_background, order));
                }

                if (width > scratch.Length)
                {
                    band.WritePixels(_row, offset, width);
                    continue;
                }

                Array.Copy(_row, offset, scratch, gathered, width);
                gathered += width;
                if (gathered + width > scratch.Length || y + 1 == bottom)
                {
                    band.WritePixels(scratch, 0, gathered);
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
