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

        /// <summary>The image's pixels, if it keeps them in RGB565.</summary>
        internal ushort[]? Rgb;

        internal Spans? Spans;

        internal Palette? Palette;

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
                    if (this is AlphaImage)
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
            get => ByteOrder.Convert(IconRow[0], Order);
            set => Words.Fill(IconRow, 0, Rgb!.Length, ByteOrder.Convert(value, Order));
        }

        /// <summary>The colour key in <see cref="Order"/>.</summary>
        internal int PreparedKey => ByteOrder.Convert(_colorKey, Order);

        private ushort[] IconRow => this is AlphaImage { IsIcon: true }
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
        internal virtual void Prepare(int order)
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

        /// <summary>As <see cref="Read"/> for some rows of a tile, with each pixel widened, if there is a quick way.</summary>
        internal virtual bool TryReadWide(Tile tile, int y, int rows, ushort[] buffer, int to, int stride) => false;

        /// <summary>Draws a block of the image, after <see cref="Prepare"/>.</summary>
        internal virtual void DrawTile(Tile tile)
        {
            Surface surface = tile.Surface;
            if (_colorKey != NoColorKey && Spans!.HidesAnything())
            {
                SpanTile.Draw(tile, this);
            }
            else if (tile.Across * tile.Down != 1 || tile.Flip != Flip.None)
            {
                OpaqueTile.Draw(tile, this);
            }
            else if (surface.Ram != null)
            {
                Read(tile.SourceX, tile.SourceY, tile.Columns, tile.Rows, surface.Ram, tile.Origin, surface.RamStride);
            }
            else
            {
                surface.OpenArea(tile.X, tile.Y, tile.Columns, tile.Rows);
                Send(tile);
            }
        }

        /// <summary>Writes a tile's pixels to the surface's open area.</summary>
        private protected virtual void Send(Tile tile)
        {
            ushort[] scratch = tile.Scratch;
            int columns = tile.Columns;
            int rows = tile.Rows;
            int y = tile.SourceY;

            // A piece goes out as one transfer for each set bit of its length, so a round number of rows is quicker.
            int rowsAtOnce = scratch.Length / columns;
            for (rowsAtOnce &= rowsAtOnce < rows && rowsAtOnce > 8 ? ~3 : ~0; rows > 0; rows -= rowsAtOnce, y += rowsAtOnce)
            {
                int count = rows < rowsAtOnce ? rows : rowsAtOnce;
                Read(tile.SourceX, y, columns, count, scratch, 0, columns);
                tile.Surface.WritePixels(scratch, 0, columns * count);
            }
        }

        private Spans ReserveSpans()
        {
            // From now on a canvas hears of each drawing on it, and has the spans found again.
            if (Owner != null)
            {
                Owner.Blocked = true;
            }

            return Spans = new Spans(this);
        }
    }
}
