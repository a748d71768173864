using System;

namespace NfDisplayDrivers
{
    public abstract partial class Image
    {
        /// <summary>Opens an image that <c>nfdisplay image</c> wrote. The array must not change afterwards.</summary>
        /// <exception cref="ArgumentException">The data is short, corrupt or of a newer format.</exception>
        public static Image FromBytes(byte[] data)
        {
            Require.NotNull(data, nameof(data));
            return ImageFile.Open(new ImageBytes(data));
        }

        /// <summary>
        /// Opens an image that <c>nfdisplay image</c> wrote and that stays where it is, in a file for instance. Rows are read as
        /// they are drawn, so only a few are in RAM. An image with alpha is read whole.
        /// </summary>
        /// <exception cref="ArgumentException">The data is short, corrupt or of a newer format.</exception>
        public static Image FromReader(ImageReader reader)
        {
            Require.NotNull(reader, nameof(reader));
            return ImageFile.Open(new ImageBytes(new byte[ImageFile.HeaderLength], reader));
        }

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
        /// Makes an image of an array of RGB565 pixels, given row by row, without copying or converting them. The array then
        /// belongs to the image, which may change it. The C# that <c>nfdisplay image</c> writes calls this.
        /// </summary>
        /// <param name="width">Pixels across.</param>
        /// <param name="height">Pixels down.</param>
        /// <param name="words">The pixels.</param>
        /// <param name="lowByteFirst">
        /// Whether each pixel has its bytes exchanged, as an ESP32 sends them. Either order works on every board, but the first
        /// draw has to convert the one that the board does not send.
        /// </param>
        public static Image FromWords(int width, int height, ushort[] words, bool lowByteFirst)
        {
            CheckSize(width, height);
            Require.Pixels(words, (long)width * height);
            return new PixelImage(width, height, words) { Order = lowByteFirst ? ByteOrder.Swapped : ByteOrder.Plain };
        }

        /// <summary>
        /// For the C# that <c>nfdisplay image</c> writes: makes an image with alpha of arrays that the converter has prepared,
        /// without copying or converting them. They then belong to the image.
        /// </summary>
        /// <param name="width">Pixels across.</param>
        /// <param name="height">Pixels down.</param>
        /// <param name="rows">Where each row starts in the next two arrays.</param>
        /// <param name="alpha">The runs of alpha.</param>
        /// <param name="colors">The pixels that are not clear; null for an icon, which is black until it has a tint.</param>
        /// <param name="lowByteFirst">As for <see cref="FromWords"/>.</param>
        public static Image FromRuns(int width, int height, int[] rows, byte[] alpha, ushort[]? colors, bool lowByteFirst)
        {
            CheckSize(width, height);
            Require.NotNull(rows, nameof(rows));
            if (rows.Length != 2 * (height + 1)
                || (alpha ?? throw Require.Missing(nameof(alpha))).Length != rows[2 * height]
                || (colors != null && colors.Length != rows[(2 * height) + 1]))
            {
                throw Require.Corrupt("The image's list of rows");
            }

            return new AlphaImage(width, height, alpha, colors, rows)
            {
                Order = lowByteFirst ? ByteOrder.Swapped : ByteOrder.Plain,
            };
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
            Require.NotNull(palette, nameof(palette));
            int count = palette.Length;
            int bits = count == 2 ? 1 : count == 4 ? 2 : count == 16 ? 4 : count == 256 ? 8
                : throw Require.Invalid("A palette has 2, 4, 16 or 256 colours, not {0}.", count);
            var colors = new Palette(bits, (long)width * height);
            for (int i = 0; i < count; i++)
            {
                colors[i] = palette[i];
            }

            Require.NotNull(indexes, nameof(indexes));
            return new PackedImage(width, height, new ImageBytes(indexes), 0, colors);
        }

        internal static void CheckSize(int width, int height)
        {
            Require.InRange(width, 1, LongestSide, nameof(width));
            Require.InRange(height, 1, LongestSide, nameof(height));
        }
    }
}
