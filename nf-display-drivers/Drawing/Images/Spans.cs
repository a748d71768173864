namespace NfDisplayDrivers
{
    /// <summary>
    /// Where an image with a colour key has something to draw. A span is an opaque stretch of one row. Spans are found at the
    /// first draw and kept, so later draws need not look at each pixel.
    /// </summary>
    internal sealed class Spans
    {
        // A sprite of up to 48x48 that is stored in another form is also kept as RGB565, which only has to be copied.
        private const int MostUnpacked = 48 * 48;

        // Room for spans beyond this is not worth its RAM.
        private const int MostSpans = 1024;
        private const int SpansInARow = 3;

        // An image wider than any screen is searched only where it is drawn.
        private const int WidestKept = 512;

        /// <summary>The image's colours: all of them, or else one row. Pixel (x, y) is at x + y × <see cref="Stride"/>.</summary>
        internal readonly ushort[] Source;
        internal readonly int Stride;

        /// <summary>Whether <see cref="Source"/> is only room, into which each row has to be read.</summary>
        internal readonly bool ReadsRows;

        // For each span, its first pixel's place in Source, its row and its length.
        internal readonly int[] Starts;
        internal readonly ushort[] Rows;
        internal readonly ushort[] Lengths;

        /// <summary>The index of each row's first span.</summary>
        internal readonly ushort[] Firsts;

        private readonly Image _image;

        // An image of two colours is drawn in the one that is not its key, so one row of that serves as its source.
        private readonly bool _hasOneInk;

        // The part of the image whose spans are known.
        private int _left;
        private int _right;
        private int _top;
        private int _bottom;

        // Set if the spans of the whole image do not fit. Then each draw finds those of its own part.
        private bool _piecemeal;

        internal Spans(Image image)
        {
            int width = image.Columns;
            _hasOneInk = image.Palette is { Bits: 1 };
            bool whole = !_hasOneInk && (image.Rgb != null || (long)width * image.Rows <= MostUnpacked);
            _image = image;
            _piecemeal = width > WidestKept;
            Stride = whole ? width : 0;
            ReadsRows = !whole && !_hasOneInk;
            Source = image.Rgb ?? new ushort[whole ? width * image.Rows : width];

            // A row is searched only if there is room for the most spans that it could have.
            int capacity = Numbers.Clamp(SpansInARow * image.Rows, 0, MostSpans) + MostIn(width);
            Starts = new int[capacity];
            Rows = new ushort[capacity];
            Lengths = new ushort[capacity];
            Firsts = new ushort[image.Rows + 1];
        }

        /// <summary>To be called when the image's colours or its key have changed.</summary>
        internal void Forget() => _right = 0;

        /// <summary>False for an image of two colours of which neither is the key.</summary>
        internal bool HidesAnything() =>
            !_hasOneInk || _image.Palette!.Prepared[0] == _image.PreparedKey || _image.Palette.Prepared[1] == _image.PreparedKey;

        /// <summary>Makes sure of the spans of a part, and returns the row before which they are known: below its top.</summary>
        internal int Find(int left, int right, int top, int bottom)
        {
            Image image = _image;
            if (left < _left || right > _right || top < _top || (_piecemeal && top >= _bottom))
            {
                _left = _piecemeal ? left : 0;
                _right = _piecemeal ? right : image.Columns;
                _top = _bottom = _piecemeal ? top : 0;
                Firsts[_top] = 0;
            }

            if (bottom <= _bottom)
            {
                return bottom;
            }

            for (int last = Starts.Length - MostIn(_right - _left); _bottom < bottom && Firsts[_bottom] <= last; _bottom++)
            {
                Firsts[_bottom + 1] = (ushort)FindInRow(_bottom);
            }

            if (_hasOneInk)
            {
                ushort[] colors = image.Palette!.Prepared;
                Words.Fill(Source, 0, Source.Length, colors[colors[0] == image.PreparedKey ? 1 : 0]);
            }

            _piecemeal |= _bottom < bottom;
            return _bottom > top ? _bottom : Find(left, right, top, bottom);
        }

        private static int MostIn(int columns) => (columns + 1) / 2;

        private int FindInRow(int row)
        {
            ushort[] pixels = Source;
            int key = _image.PreparedKey;
            int count = Firsts[row];
            int at = (row * Stride) + _left;
            int end = at + _right - _left;
            if (_image.Rgb == null)
            {
                _image.Read(_left, row, _right - _left, 1, pixels, at, 0);
            }

            for (; at < end; at++)
            {
                if (pixels[at] != key)
                {
                    int start = at;
                    while (++at < end && pixels[at] != key)
                    {
                    }

                    Starts[count] = start;
                    Rows[count] = (ushort)row;
                    Lengths[count++] = (ushort)(at - start);
                }
            }

            return count;
        }
    }
}
