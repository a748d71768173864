using NfDisplayDrivers;

namespace Sprites
{
    /// <summary>These methods run on the PC. The board gets only their pictures, as Water and FishSheet.</summary>
    public static class TankArt
    {
        private const int SandHeight = 12;
        private const int FishWidth = 34, FishHeight = 19;
        private const ushort SeeThrough = Rgb565.Magenta;

        public static void DrawWater(Surface surface)
        {
            int floor = surface.Height - SandHeight;
            surface.FillVerticalGradient(0, 0, surface.Width, floor, Rgb565.FromRgb(40, 160, 216), Rgb565.FromRgb(8, 40, 104));
            surface.FillRectangle(0, floor, surface.Width, SandHeight, Rgb565.FromRgb(216, 188, 128));
        }

        /// <summary>One below the other: each fish facing right, and then facing left.</summary>
        public static void DrawFish(Surface surface)
        {
            ushort[] colors = { Rgb565.FromRgb(255, 128, 32), Rgb565.FromRgb(255, 216, 48), Rgb565.FromRgb(255, 96, 144) };
            for (int i = 0; i < colors.Length; i++)
            {
                var fish = new Canvas(FishWidth, FishHeight);
                fish.Clear(SeeThrough);
                fish.FillTriangle(0, 1, 0, 17, 13, 9, Rgb565.Blend(colors[i], Rgb565.Black, 48));
                fish.FillEllipse(20, 9, 13, 8, colors[i]);
                fish.FillEllipse(17, 9, 1, 8, Rgb565.White);
                fish.FillCircle(27, 7, 2, Rgb565.White);
                fish.FillRectangle(27, 6, 2, 2, Rgb565.Black);
                fish.Image.ColorKey = SeeThrough;
                surface.DrawImage(0, 2 * i * FishHeight, fish.Image);
                surface.DrawImage(0, ((2 * i) + 1) * FishHeight, fish.Image, Flip.Horizontal);
            }
        }
    }
}
