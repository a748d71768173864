namespace NfDisplayDrivers.Widgets
{
    /// <summary>A pointer that turns about a round hub, over a <see cref="Dial"/> for instance.</summary>
    public sealed class Needle : Part
    {
        private readonly Backdrop _backdrop;
        private readonly EdgeInk _ink = new();
        private readonly int _x;
        private readonly int _y;
        private readonly int _hubWidth;
        private readonly Hand _hand;

        /// <summary>Makes a needle, and draws nothing yet. Each size is at most 4,096.</summary>
        /// <param name="backdrop">What it lies on.</param>
        /// <param name="centerX">What it turns about.</param>
        /// <param name="centerY">What it turns about.</param>
        /// <param name="length">From the centre to the tip.</param>
        /// <param name="width">Its width. The hub is three times as wide.</param>
        /// <param name="tail">How far it reaches the other way.</param>
        public Needle(Backdrop backdrop, int centerX, int centerY, int length, int width = 3, int tail = 0)
            : base(backdrop, DefaultColors.Pointer)
        {
            Require.InRange(length, 1, LongestSide, nameof(length));
            Require.InRange(width, 1, LongestSide, nameof(width));
            Require.InRange(tail, 0, LongestSide, nameof(tail));
            _backdrop = backdrop;
            _x = Near(centerX);
            _y = Near(centerY);
            _hubWidth = 3 * width;
            _hand = new Hand(_x, _y, length, tail, width, false);
            PlaceAround(backdrop, _x, _y, (int)Numbers.Max(Numbers.Max(length, tail), width) + (width / 2) + 1);
        }

        /// <summary>
        /// Points the needle, in tenths of a degree clockwise from twelve o'clock. <see cref="Dial.AngleOf"/> gives a value's.
        /// </summary>
        public void Show(int tenths)
        {
            bool known = BeginShow();
            bool moved = _hand.Turn(tenths);
            if (!known)
            {
                RepaintAll(_backdrop);
            }
            else if (moved)
            {
                _hand.RepaintMove(_backdrop);
            }

            EndShow();
        }

        private protected override void Paint(Surface band)
        {
            _hand.Paint(band, _ink, Color);
            Dot.Draw(band, _ink, _x, _y, _hubWidth, Color);
        }
    }
}
