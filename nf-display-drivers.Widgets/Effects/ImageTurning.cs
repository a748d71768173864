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

            int turnedWidth = sideways ? height : width;
            bool isIcon = image.HasOneInk && image.Alpha != null;
            var turned = new PixelImage(turnedWidth, sideways ? width : height, isIcon ? new ushort[turnedWidth] : null);
            byte[]? alpha = image.Alpha == null ? null : new byte[width * height];
            ushort[] row = new ushort[width];
            image.Prepare(turned.Order = image.Order);
            for (int y = 0; y < height; y++)
            {
                image.Read(0, y, width, 1, row, 0, 0);
                for (int x = 0, to = corner + (y * down); x < width; x++, to += right)
                {
                    turned.Pixels[isIcon ? to % turnedWidth : to] = row[x];
                    if (alpha != null)
                    {
                        alpha[to] = image.Alpha![(y * width) + x];
                    }
                }
            }

            if (alpha != null)
            {
                // Columns can have more spans than rows, but seldom twice as many.
                turned.SetAlpha(alpha, isIcon, image.Spans!.Starts.Length * (sideways ? 2 : 1));
            }

            turned.ColorKey = image.ColorKey;
            turned.Background = image.Background;
            return turned;
        }
    }
}
