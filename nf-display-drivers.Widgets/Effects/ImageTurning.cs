namespace NfDisplayDrivers
{
    /// <summary>Turns sprites by quarter turns.</summary>
    public static class ImageTurning
    {
        /// <summary>
        /// Makes a copy of an image as it is now, turned clockwise, with its colour key or alpha. The copy takes two bytes a
        /// pixel and draws as quickly as any image, so make each turn that you need once and keep it.
        /// </summary>
        public static Image Turned(this Image image, Rotation rotation)
        {
            int width = (image ?? throw Require.Missing(nameof(image))).Columns;
            int height = image.Rows;

            // Where the first pixel goes, and how far a step to the right and a step down move it.
            int corner = rotation switch
            {
                Rotation.Degrees0 => 0,
                Rotation.Degrees90 => height - 1,
                Rotation.Degrees180 => (width * height) - 1,
                Rotation.Degrees270 => (width - 1) * height,
                _ => throw Require.Undefined((int)rotation, nameof(rotation)),
            };
            bool sideways = rotation is Rotation.Degrees90 or Rotation.Degrees270;
            int sign = rotation is Rotation.Degrees0 or Rotation.Degrees90 ? 1 : -1;
            int right = sideways ? sign * height : sign;
            int down = sideways ? -sign : sign * width;
            int across = sideways ? height : width;
            image.Prepare(image.Order);
            Image turned = image is AlphaImage soft
                ? TurnAlpha(soft, across, corner, right, down)
                : TurnPixels(image, across, corner, right, down);
            turned.ColorKey = image.ColorKey;
            turned.Background = image.Background;
            return turned;
        }

        private static PixelImage TurnPixels(Image image, int width, int corner, int right, int down)
        {
            var turned = new PixelImage(width, image.Columns * image.Rows / width) { Order = image.Order };
            ushort[] row = new ushort[image.Columns];
            for (int y = 0; y < image.Rows; y++)
            {
                image.Read(0, y, row.Length, 1, row, 0, 0);
                for (int x = 0, to = corner + (y * down); x < row.Length; x++, to += right)
                {
                    turned.Pixels[to] = row[x];
                }
            }

            return turned;
        }

        // The pixels are laid out as in a stored image, and that is opened.
        private static AlphaImage TurnAlpha(AlphaImage image, int width, int corner, int right, int down)
        {
            int pixels = image.Columns * image.Rows;
            byte[] file = new byte[AlphaFile.HeaderLength + (pixels * (image.IsIcon ? 1 : 3))];
            for (int y = 0; y < image.Rows; y++)
            {
                image.Seek(y);
                for (int x = 0, i = image.NextRun, next = image.NextColor; x < image.Columns;)
                {
                    byte alpha = image.Runs[i++];
                    for (int end = x + (alpha is AlphaImage.Clear or AlphaImage.Opaque ? image.Runs[i++] : 1); x < end; x++)
                    {
                        int to = corner + (y * down) + (x * right);
                        file[AlphaFile.HeaderLength + to] = alpha;
                        if (alpha != AlphaImage.Clear && !image.IsIcon)
                        {
                            int color = ByteOrder.Convert(image.Rgb![next++], image.Order);
                            file[to = AlphaFile.HeaderLength + pixels + (2 * to)] = (byte)(color >> 8);
                            file[to + 1] = (byte)color;
                        }
                    }
                }
            }

            AlphaImage turned = AlphaFile.Open(new ImageBytes(file), width, pixels / width, image.IsIcon);
            if (image.IsIcon)
            {
                turned.Tint = image.Tint;
            }

            return turned;
        }
    }
}
