using System;

namespace NfDisplayDrivers
{
    /// <summary>Reads the stored image format of docs/formats.md.</summary>
    internal static class ImageFile
    {
        internal const int HeaderLength = 12;

        private const int Version = 1;
        private const int RunLengthFlag = 1;
        private const int ColorKeyFlag = 2;

        internal static Image Open(ImageBytes source)
        {
            source.Check(0, HeaderLength);
            byte[] header = source.Buffer;
            if (header[0] != 'N' || header[1] != 'F' || header[2] != 'I')
            {
                throw new ArgumentException("The data is not an image written by nfdisplay image.");
            }

            if (header[3] != Version)
            {
                throw new ArgumentException(
                    "The image is of format " + header[3] + "; this library reads format " + Version + ".");
            }

            int bits = header[4];
            int flags = header[5];
            int width = source.WordAt(6);
            int height = source.WordAt(8);
            int key = (flags & ColorKeyFlag) != 0 ? source.WordAt(10) : Image.NoColorKey;
            if (bits == 0 || 16 % bits != 0 || flags > (RunLengthFlag | ColorKeyFlag) || width == 0 || height == 0)
            {
                throw new ArgumentException("The image's header is corrupt.");
            }

            long packedPixels = (flags & RunLengthFlag) != 0 ? 0 : (long)width * height;
            Palette? palette = bits == 16 ? null : ReadPalette(source, bits, packedPixels);
            int start = HeaderLength + (palette == null ? 0 : 2 * palette.Count);
            Image image = (flags & RunLengthFlag) != 0
                ? new RunLengthImage(width, height, source, start, palette)
                : new PackedImage(width, height, source, start, palette);
            if (image is PackedImage && palette == null && source.IsInMemory)
            {
                // Array.Copy cannot go from bytes to words, so that is done once here and not at every draw.
                var unpacked = new PixelImage(width, height);
                source.CopyPixels(start, width * height, unpacked.Pixels, 0, unpacked.Order);
                image = unpacked;
            }

            image.ColorKey = key;
            return image;
        }

        private static Palette ReadPalette(ImageBytes source, int bits, long packedPixels)
        {
            var palette = new Palette(bits, packedPixels);
            int offset = source.Check(HeaderLength, 2 * palette.Count);
            for (int i = 0; i < palette.Count; i++)
            {
                palette[i] = (ushort)source.WordAt(offset + (2 * i));
            }

            return palette;
        }
    }
}
