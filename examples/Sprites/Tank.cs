using NfDisplayDrivers;

namespace Sprites
{
    public sealed class Tank
    {
        private const int SandHeight = 12;

        private readonly ushort _shallow = Rgb565.FromRgb(40, 160, 216);
        private readonly ushort _deep = Rgb565.FromRgb(8, 40, 104);
        private readonly ushort _sand = Rgb565.FromRgb(216, 188, 128);
        private readonly ushort _weed = Rgb565.FromRgb(32, 160, 104);
        private readonly Backdrop _backdrop;
        private readonly Fish[] _fish;
        private readonly int _width;

        public Tank(Display display)
        {
            _width = display.Width;
            _fish = new[]
            {
                new Fish(Rgb565.FromRgb(255, 128, 32), x: 30, level: 22, speed: 3),
                new Fish(Rgb565.FromRgb(255, 216, 48), x: 170, level: 52, speed: -2),
                new Fish(Rgb565.FromRgb(255, 96, 144), x: 90, level: 84, speed: 2),
            };

            // The backdrop calls Paint for a strip in RAM, and sends the strip once it is finished.
            _backdrop = new Backdrop(display, Paint, bandHeight: 32);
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
            int floor = surface.Height - SandHeight;
            surface.FillVerticalGradient(0, 0, surface.Width, floor, _shallow, _deep);
            surface.FillRectangle(0, floor, surface.Width, SandHeight, _sand);
            foreach (Fish fish in _fish)
            {
                surface.DrawImage(fish.X, fish.Y, fish.Sprite);
            }

            surface.FillRoundedRectangle(44, 78, 6, 50, 3, _weed);
            surface.FillRoundedRectangle(54, 98, 6, 30, 3, _weed);
            surface.FillRoundedRectangle(186, 90, 6, 38, 3, _weed);
        }
    }
}
