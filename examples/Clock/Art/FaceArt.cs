using NfDisplayDrivers;
using NfDisplayDrivers.Widgets;

namespace Clock
{
    /// <summary>The dial. It runs on the PC, and the board gets only its picture, as <see cref="Face"/>.</summary>
    public static class FaceArt
    {
        private const ushort Paper = 0xF79D, Ink = 0x18E5, Faint = 0x7BD0;

        public static void Draw(Surface surface)
        {
            var dial = new Dial(120, 120, 114, intervals: 60, majorEvery: 5) { Color = Ink, MinorColor = Faint };
            dial.SetNumbers(new TextStyle(Numerals.Load(), Ink, Paper));
            surface.Clear(Paper);
            dial.Draw(surface);
        }
    }
}
