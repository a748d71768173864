using NfDisplayDrivers;

namespace Sprites
{
    public sealed class Fish
    {
        public const int Width = 34;
        public const int Height = 19;
        public const int LongestStep = 3;

        private readonly Image _sheet;
        private readonly int _kind;
        private readonly int _level;
        private int _speed;

        public Fish(Image sheet, int kind, int x, int level, int speed)
        {
            _sheet = sheet;
            _kind = kind;
            X = x;
            _level = level;
            _speed = speed;
        }

        public int X { get; private set; }

        public int Y => _level + Trig.Sine(X * 40, 5);

        // Flipping while drawing is slower, so the sheet has a second sprite for the way back.
        public void Draw(Surface surface) =>
            surface.DrawImage(X, Y, _sheet, 0, ((2 * _kind) + (_speed > 0 ? 0 : 1)) * Height, Width, Height);

        public void Swim(int tankWidth)
        {
            if (X + _speed < 0 || X + _speed > tankWidth - Width)
            {
                _speed = -_speed;
            }

            X += _speed;
        }
    }
}
