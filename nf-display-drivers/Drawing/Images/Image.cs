using System;

namespace NfDisplayDrivers
{
    /// <summary>A picture to draw. Making one allocates and drawing it does not, so make it once and keep it.</summary>
    /// <remarks>An image adapts itself to the surface it is drawn on, so two threads must not draw it at once.</remarks>
    public abstract class Image
    {
        /// <summary>The <see cref="ColorKey"/> of an image without transparent pixels.</summary>
        public const int NoColorKey = -1;

        internal const int LongestSide = ushort.MaxValue;

        /// <summary>The canvas whose pixels these are, if any.</summary>
        internal Surface? Owner;

        private int _colorKey = NoColorKey;

        internal Image(int width, int height)
        {
            Width = width;
            Height = height;
        }

        /// <summary>Pixels across.</summary>
        public int Width { get; }

        /// <summary>Pixels down.</summary>
        public int Height { get; }

        /// <summary>The RGB565 colour whose pixels are not drawn, or <see cref="NoColorKey"/>.</summary>
        public int ColorKey
        {
            get => _colorKey;
            set => _colorKey = value >= NoColorKey && value <= ushort.MaxValue
                ? value
                : throw Require.OutOfRange(value, NoColorKey, ushort.MaxValue, nameof(ColorKey));
        }

        /// <summary>Opens an image that <c>nfdisplay image</c> wrote. The array must not change afterwards.</summary>
        /// <exception cref="ArgumentException">The data is short, corrupt or of a newer format.</exception>
        public static Image FromBytes(byte[] data) => ImageFile.Open(new ImageBytes(data ?? throw Require.Missing(nameof(data))));

        /// <summary>
        /// Opens an image that <c>nfdisplay image</c> wrote and that stays where it is, in a file for instance.
        /// Rows are read as they are drawn, so only one is in RAM.
        /// </summary>
        /// <exception cref="ArgumentException">The data is short, corrupt or of a newer format.</exception>
        public static Image FromReader(ImageReader reader) =>
            ImageFile.Open(new ImageBytes(reader ?? throw Require.Missing(nameof(reader))));

        /// <summary>Makes an image from a copy of RGB565 pixels, given row by row.</summary>
        public static Image FromPixels(int width, int height, ushort[] pixels)
        {
            CheckSize(width, height);
            Require.Pixels(pixels, (long)width * height);
            var image = new PixelImage(width, height);
            Array.Copy(pixels, 0, image.Pixels, 0, width * height);
            Words.Swap(image.Pixels, width * height);
            return image;
        }

        /// <summary>
        /// Makes an image from palette indexes. Each row starts on a new byte, with the leftmost pixel in the highest bits,
        /// as in Adafruit GFX's 1-bit bitmaps. The array is kept, not copied.
        /// </summary>
        /// <param name="width">Pixels across.</param>
        /// <param name="height">Pixels down.</param>
        /// <param name="indexes">The rows.</param>
        /// <param name="palette">2, 4, 16 or 256 colours, for 1, 2, 4 or 8 bits a pixel.</param>
        public static Image FromIndexes(int width, int height, byte[] indexes, ushort[] palette)
        {
            CheckSize(width, height);
            int bits = (palette ?? throw Require.Missing(nameof(palette))).Length switch
            {
                2 => 1,
                4 => 2,
                16 => 4,
                256 => 8,
                _ => throw new ArgumentException("A palette has 2, 4, 16 or 256 colours, not " + palette.Length + "."),
            };
            var colors = new Palette(bits, (long)width * height);
            for (int i = 0; i < palette.Length; i++)
            {
                colors[i] = palette[i];
            }

            return new PackedImage(width, height, new ImageBytes(indexes ?? throw Require.Missing(nameof(indexes))), 0, colors);
        }

        /// <summary>Changes one colour of a palette image, to tint an icon for instance.</summary>
        /// <exception cref="InvalidOperationException">The image has no palette.</exception>
        public void SetPaletteColor(int index, ushort color)
        {
            Palette palette = Palette ?? throw new InvalidOperationException("An RGB565 image has no palette.");
            if (index < 0 || index >= palette.Count)
            {
                throw Require.OutOfRange(index, 0, palette.Count - 1, nameof(index));
            }

            palette[index] = color;
        }

        private protected Palette? Palette { get; set; }

        /// <summary>The <see cref="ByteOrder"/> in which <see cref="Read"/> gives pixels.</summary>
        internal int Order { get; private set; } = ByteOrder.Swapped;

        internal static void CheckSize(int width, int height)
        {
            Require.InRange(width, 1, LongestSide, nameof(width));
            Require.InRange(height, 1, LongestSide, nameof(height));
        }

        /// <summary>
        /// Makes <see cref="Read"/> give pixels in a surface's byte order, and returns the colour key in that order.
        /// </summary>
        internal int Prepare(int order)
        {
            if (order != Order)
            {
                SwapStoredPixels();
                Order = order;
                if (Owner != null)
                {
                    Owner.RamOrder = order;
                }
            }

            Palette?.Prepare(order);
            return _colorKey == NoColorKey ? NoColorKey : (ushort)((_colorKey * order) >> 8);
        }

        /// <summary>Puts a block of pixels, row after row, at the start of a buffer.</summary>
        internal abstract void Read(int x, int y, int columns, int rows, ushort[] buffer);

        /// <summary>How many columns to draw at a time.</summary>
        internal virtual int StripWidth(int scratchLength) => scratchLength;

        /// <summary>Writes a block of pixels to the surface's open area.</summary>
        internal virtual void Send(Surface surface, int x, int y, int columns, int rows, ushort[] scratch)
        {
            for (int rowsAtOnce = scratch.Length / columns; rows > 0; rows -= rowsAtOnce, y += rowsAtOnce)
            {
                int count = rows < rowsAtOnce ? rows : rowsAtOnce;
                Read(x, y, columns, count, scratch);
                surface.WritePixels(scratch, 0, columns * count);
            }
        }

        private protected virtual void SwapStoredPixels()
        {
        }
    }
}
