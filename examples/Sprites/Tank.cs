using NfDisplayDrivers;

namespace Sprites
{
    public sealed class Tank
    {
        private readonly Image _water = Water.Load();
        private readonly ushort _weed = Rgb565.FromRgb(32, 160, 104);
        private readonly Backdrop _backdrop;
        private readonly Fish[] _fish;
        private readonly int _width;

        public Tank(Display display)
        {
            _width = display.Width;
            Image sheet = FishSheet.Load();
            _fish = new[]
            {
                new Fish(sheet, kind: 0, x: 30, level: 22, speed: 3),
                new Fish(sheet, kind: 1, x: 170, level: 52, speed: -2),
                new Fish(sheet, kind: 2, x: 90, level: 84, speed: 2),
            };

            // The backdrop calls Paint for a strip in RAM, and sends the strip once it is finished.
            _backdrop = new Backdrop(display, Paint);
            _backdrop.Draw();
        }

        /// <summary>Moves each fish, and repaints one rectangle that covers its old place and its new one.</summary>
        public void Advance()
        {
            const int Margin = Fish.LongestStep;
            foreach (Fish fish in _fish)
            {
                fish.Swim(_width);
                _backdrop.Draw(fish.X - Margin, fish.Y - Margin, Fish.Width + (2 * Margin), Fish.Height + (2 * Margin));
            }
        }

        // What lies outside the strip costs next to nothing, so this simply draws everything, from the back to the front.
        private void Paint(Surface surface)
        {
            surface.DrawImage(0, 0, _water);
            foreach (Fish fish in _fish)
            {
                fish.Draw(surface);
            }

            surface.FillRoundedRectangle(44, 78, 6, 50, 3, _weed);
            surface.FillRoundedRectangle(54, 98, 6, 30, 3, _weed);
            surface.FillRoundedRectangle(186, 90, 6, 38, 3, _weed);
        }
    }
}
