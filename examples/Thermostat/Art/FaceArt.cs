using NfDisplayDrivers;

namespace Thermostat
{
    /// <summary>What never changes. It runs on the PC, and the board gets only its picture, as <see cref="Face"/>.</summary>
    public static class FaceArt
    {
        private const ushort Dusk = 0x10A6, Ember = 0x7944;

        public static void Draw(Surface surface)
        {
            surface.FillVerticalGradient(0, 0, 240, 176, Dusk, Ember, dithered: true);
            surface.FillRectangle(0, 176, 240, 64, Ember);
            surface.DrawImage(82, 181, Flame.Load());
            surface.DrawText(104, 184, "Heating", new TextStyle(LabelFont.Load(), Rgb565.White, Ember));
        }
    }
}
