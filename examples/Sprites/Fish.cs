using NfDisplayDrivers;

namespace Sprites
{
    public sealed class Fish
    {
        public const int Width = 34;
        public const int Height = 19;
        public const int LongestStep = 3;

        private const ushort SeeThrough = Rgb565.Magenta;

        private readonly Image _facingRight;
        private readonly Image _facingLeft;
        private readonly int _level;
        private int _speed;

        public Fish(ushort color, int x, int level, int speed)
        {
            // Most sprites come from a file, through nfdisplay image. These are drawn, to keep the example short.
            var canvas = new Canvas(Width, Height);
            canvas.Clear(SeeThrough);
            canvas.FillTriangle(0, 1, 0, 17, 13, 9, Rgb565.Blend(color, Rgb565.Black, 48));
            canvas.FillEllipse(20, 9, 13, 8, color);
            canvas.FillEllipse(17, 9, 1, 8, Rgb565.White);
            canvas.FillCircle(27, 7, 2, Rgb565.White);
            canvas.FillRectangle(27, 6, 2, 2, Rgb565.Black);

            // Flipping while drawing is slower, so there is a second sprite for the way back.
            var mirrored = new Canvas(Width, Height);
            mirrored.DrawImage(0, 0, canvas.Image, Flip.Horizontal);
            _facingRight = canvas.Image;
            _facingLeft = mirrored.Image;
            _facingRight.ColorKey = _facingLeft.ColorKey = SeeThrough;

            X = x;
            _level = level;
            _speed = speed;
        }

        public int X { get; private set; }

        public int Y => _level + Trig.Sine(X * 40, 5);

        public Image Sprite => _speed > 0 ? _facingRight : _facingLeft;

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
