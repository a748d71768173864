namespace NfDisplayDrivers.Widgets
{
    /// <summary>A pointer that turns about a round hub, over a <see cref="Dial"/> for instance.</summary>
    public sealed class Needle : Part
    {
        private readonly EdgeInk _ink = new();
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
            : base(backdrop, centerX, centerY, RadiusOf(length, width, tail), DefaultColors.Pointer)
        {
            _hubWidth = 3 * width;
            _hand = new Hand(Box, length, tail, width, false);
            var claim = (RoundClaim)Box;
            claim.Sweep = -1;
            claim.Overhang = (width / 2) + 2;
            claim.Hub = claim.Overhang + (tail > width ? tail : width);
        }

        /// <summary>
        /// Points the needle, in tenths of a degree clockwise from twelve o'clock. <see cref="Dial.AngleOf"/> gives a value's.
        /// </summary>
        public void Show(int tenths)
        {
            ((RoundClaim)Box).Include(tenths);
            if (_hand.Turn(tenths) && Box.IsIntact)
            {
                _hand.MarkMove(this);
            }

            Repaint();
        }

        /// <inheritdoc/>
        protected override void Paint(Surface band)
        {
            _hand.Paint(band, _ink, Color);
            Dot.Draw(band, _ink, _hand.X, _hand.Y, _hubWidth, Color);
        }

        private static int RadiusOf(int length, int width, int tail)
        {
            long longest = Numbers.Max(Side(length, nameof(length)), Side(width, nameof(width)));
            return (int)Numbers.Max(longest, Side(tail, nameof(tail), 0)) + (width / 2) + 1;
        }
    }
}
