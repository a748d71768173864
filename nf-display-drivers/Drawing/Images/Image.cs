using System;

namespace NfDisplayDrivers
{
    /// <summary>A picture to draw. Making one allocates and drawing it does not, so make it once and keep it.</summary>
    /// <remarks>An image adapts itself to the surface it is drawn on, so two threads must not draw it at once.</remarks>
    public abstract partial class Image
    {
        /// <summary>The <see cref="ColorKey"/> of an image without transparent pixels.</summary>
        public const int NoColorKey = -1;

        internal const int LongestSide = ushort.MaxValue;

        // Fields, because on nanoCLR every property read is an interpreted call.
        internal readonly int Columns;
        internal readonly int Rows;

        /// <summary>The canvas whose pixels these are, if any.</summary>
        internal Surface? Owner;

        /// <summary>The <see cref="ByteOrder"/> in which <see cref="Read"/> gives pixels.</summary>
        internal int Order = ByteOrder.Swapped;

        /// <summary>The image in RGB565, if it is stored so. An icon has one row, which stands for all.</summary>
        internal ushort[]? Rgb;

        /// <summary>For each pixel, how much it covers what is behind it, from 0 to 255. Most images have none.</summary>
        internal byte[]? Alpha;

        /// <summary>Whether all that is not transparent is in one colour.</summary>
        internal bool HasOneInk;

        internal Spans? Spans;

        internal Palette? Palette;

        // Room for spans beyond this is not worth its RAM.
        private const int MostKeyedSpans = 1024;
        private const int KeyedSpansInARow = 3;

        private int _colorKey = NoColorKey;
        private ushort _background;

        internal Image(int width, int height)
        {
            Columns = width;
            Rows = height;
        }

        /// <summary>Pixels across.</summary>
        public int Width => Columns;

        /// <summary>Pixels down.</summary>
        public int Height => Rows;

        /// <summary>
        /// The RGB565 colour whose pixels are not drawn, or <see cref="NoColorKey"/>. An image's first key sets aside some RAM
        /// for remembering where those pixels are.
        /// </summary>
        /// <exception cref="InvalidOperationException">The image has alpha, which takes the place of a key.</exception>
        public int ColorKey
        {
            get => _colorKey;
            set
            {
                if (value < NoColorKey || value > ushort.MaxValue)
                {
                    throw Require.OutOfRange(value, NoColorKey, ushort.MaxValue, nameof(ColorKey));
                }

                if (value != _colorKey)
                {
                    if (Alpha != null)
                    {
                        throw new InvalidOperationException("An image with alpha takes no colour key.");
                    }

                    (Spans ?? ReserveSpans()).Forget();
                    _colorKey = value;
                }
            }
        }

        /// <summary>
        /// The colour that translucent pixels blend with on a display, which cannot be read. On a canvas or in a band they blend
        /// with the pixels that are there.
        /// </summary>
        public ushort Background { get => _background; set => _background = value; }

        /// <summary>The colour of a one-colour icon from <c>nfdisplay image</c>. Changing it costs very little.</summary>
        /// <exception cref="InvalidOperationException">The image is not such an icon.</exception>
        public ushort Tint
        {
            get => (ushort)((IconRow[0] * Order) >> 8);
            set => Words.Fill(IconRow, 0, Columns, (value * Order) >> 8);
        }

        /// <summary>The colour key in <see cref="Order"/>.</summary>
        internal int PreparedKey => (ushort)((_colorKey * Order) >> 8);

        private ushort[] IconRow => HasOneInk && Alpha != null
            ? Rgb!
            : throw new InvalidOperationException("Only a one-colour icon has a tint.");

        /// <summary>Changes one colour of a palette image.</summary>
        /// <exception cref="InvalidOperationException">The image has no palette.</exception>
        public void SetPaletteColor(int index, ushort color)
        {
            Palette palette = Palette ?? throw new InvalidOperationException("An RGB565 image has no palette.");
            if (index < 0 || index >= palette.Count)
            {
                throw Require.OutOfRange(index, 0, palette.Count - 1, nameof(index));
            }

            palette[index] = color;
            Spans?.Forget();
        }

        /// <summary>Makes <see cref="Read"/> give pixels in a surface's byte order.</summary>
        internal void Prepare(int order)
        {
            if (order != Order)
            {
                Order = order;
                Spans?.Forget();
                if (Rgb != null)
                {
                    Words.Swap(Rgb, Rgb.Length);
                }

                if (Owner != null)
                {
                    Owner.PixelOrder = order;
                }
            }

            Palette?.Prepare(order);
        }

        /// <summary>
        /// Puts a block of pixels in a buffer, with its rows <paramref name="stride"/> apart, which may be negative.
        /// </summary>
        internal abstract void Read(int x, int y, int columns, int rows, ushort[] buffer, int to, int stride);

        /// <summary>As <see cref="Read"/> with each pixel <paramref name="across"/> wide, if there is a quick way.</summary>
        internal virtual bool TryReadWide(int x, int y, int columns, int rows, ushort[] buffer, int to, int stride, int across) =>
            false;

        /// <summary>How many of a display's columns to draw at a time.</summary>
        internal virtual int StripWidth(int scratchLength, int scale) => scratchLength;

        /// <summary>Draws a block of the image that lies inside the clip rectangle, after <see cref="Prepare"/>.</summary>
        /// <param name="surface">Where to.</param>
        /// <param name="x">The tile's left edge on the surface.</param>
        /// <param name="y">Its top edge.</param>
        /// <param name="sourceX">The block's left edge in the image.</param>
        /// <param name="sourceY">Its top edge.</param>
        /// <param name="columns">Its width in the image.</param>
        /// <param name="rows">Its height.</param>
        /// <param name="across">How wide each pixel becomes.</param>
        /// <param name="down">How tall.</param>
        /// <param name="flip">How the block is mirrored.</param>
        internal virtual void DrawTile(
            Surface surface, int x, int y, int sourceX, int sourceY, int columns, int rows, int across, int down, Flip flip)
        {
            if (Spans != null && IsSeeThrough())
            {
                SpanTile.Draw(surface, x, y, this, sourceX, sourceY, columns, rows, across, down, flip);
            }
            else if (across * down != 1 || flip != Flip.None)
            {
                OpaqueTile.Draw(surface, x, y, this, sourceX, sourceY, columns, rows, across, down, flip);
            }
            else if (surface.Ram != null)
            {
                int stride = surface.RamStride;
                Read(sourceX, sourceY, columns, rows, surface.Ram, surface.RamOrigin + x + (y * stride), stride);
            }
            else
            {
                surface.OpenArea(x, y, columns, rows);
                Send(surface, sourceX, sourceY, columns, rows);
            }
        }

        /// <summary>Writes a block of pixels to the surface's open area.</summary>
        private protected virtual void Send(Surface surface, int x, int y, int columns, int rows)
        {
            ushort[] scratch = surface.BorrowScratch();
            for (int rowsAtOnce = scratch.Length / columns; rows > 0; rows -= rowsAtOnce, y += rowsAtOnce)
            {
                int count = rows < rowsAtOnce ? rows : rowsAtOnce;
                Read(x, y, columns, count, scratch, 0, columns);
                surface.WritePixels(scratch, 0, columns * count);
            }
        }

        // An image of two colours has one ink only while the other is its key.
        private bool IsSeeThrough() => Alpha != null || (_colorKey != NoColorKey
            && (!HasOneInk || Palette!.Prepared[0] == PreparedKey || Palette.Prepared[1] == PreparedKey));

        private Spans ReserveSpans()
        {
            HasOneInk = Palette is { Bits: 1 };
            return Spans = new Spans(this, Numbers.Clamp(KeyedSpansInARow * Rows, 0, MostKeyedSpans));
        }
    }
}
