using static NfDisplayDrivers.Widgets.Geometry;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// A ring with round ends that fills as a value rises, from a dot at its start. Other parts may lie inside it.
    /// </summary>
    public sealed class RingGauge : Part
    {
        // A larger change is repainted in pieces, whose boxes follow the ring and spare what lies inside it.
        private const int LongestPiece = Quarter / 3;

        // A tenth of a degree in radians, squared and rounded up.
        private const double SquareOfATenth = 3.2e-6;

        private readonly Backdrop _backdrop;
        private readonly EdgeInk _ink = new();
        private readonly RingArc _filled;
        private readonly RingArc _empty;

        // Where the two arcs meet, and how far the repainting has come.
        private readonly Direction _tip = new();
        private readonly Direction _passed = new();

        private readonly int _minimum;
        private readonly int _maximum;
        private readonly int _start;
        private readonly int _sweep;
        private ushort _trackColor = DefaultColors.Track;

        // How much of the sweep is filled.
        private int _shown;

        /// <summary>Makes a gauge, and draws nothing yet.</summary>
        /// <param name="backdrop">What it lies on.</param>
        /// <param name="centerX">The ring's centre.</param>
        /// <param name="centerY">The ring's centre.</param>
        /// <param name="radius">The outer radius, from 1 to 4,096.</param>
        /// <param name="thickness">How far the ring reaches inwards, from 1 to the radius.</param>
        /// <param name="minimum">The value at which only a dot shows.</param>
        /// <param name="maximum">The value at which it is full.</param>
        /// <param name="startAngle">Where it starts, in degrees clockwise from twelve o'clock.</param>
        /// <param name="sweepAngle">How far it goes, from -360 to 360. A negative one fills anticlockwise.</param>
        public RingGauge(
            Backdrop backdrop, int centerX, int centerY, int radius, int thickness, int minimum = 0, int maximum = 100,
            int startAngle = -135, int sweepAngle = 270)
            : base(backdrop, DefaultColors.Accent)
        {
            Require.InRange(radius, 1, LongestSide, nameof(radius));
            Require.InRange(thickness, 1, radius, nameof(thickness));
            Require.InRange(sweepAngle, -360, 360, nameof(sweepAngle));
            CheckRange(minimum, maximum);
            _backdrop = backdrop;
            _minimum = minimum;
            _maximum = maximum;
            _start = startAngle % 360 * 10;
            _sweep = sweepAngle * 10;

            var ring = new QuarterRing(radius + 1);
            _filled = sweepAngle > 0 ? new RingArc(ring, new Direction(), _tip) : new RingArc(ring, _tip, new Direction());
            _empty = sweepAngle > 0 ? new RingArc(ring, _tip, new Direction()) : new RingArc(ring, new Direction(), _tip);
            _filled.SetRing(Near(centerX), Near(centerY), radius, thickness);
            _empty.SetRing(_filled.X, _filled.Y, radius, thickness);
            ring.Set(_filled.Outer, _filled.Inner, 0);
            ring.Measure(0, radius + 1, 0, radius + 1);
            PlaceAround(backdrop, _filled.X, _filled.Y, radius);
        }

        /// <summary>The colour of the empty part.</summary>
        public ushort TrackColor
        {
            get => _trackColor;
            set => Recolor(ref _trackColor, value);
        }

        /// <summary>Shows a value. One beyond the range counts as its nearer end.</summary>
        public void Show(int value)
        {
            int from = _shown;
            int to = OnScale(value, _minimum, _maximum, _sweep);
            bool known = BeginShow();
            if (to != from || !known)
            {
                _shown = to;
                _filled.SetAngles(_start, to);
                _empty.SetAngles(_start + to, _sweep - to);
            }

            if (!known)
            {
                RepaintAll(_backdrop);
                _passed.Set(_start + to);
            }

            while (known && from != to)
            {
                int piece = Numbers.Clamp(to - from, -LongestPiece, LongestPiece);
                RepaintUpTo(from += piece, piece);
            }

            EndShow();
        }

        private protected override void Paint(Surface band)
        {
            if (IsClipWithin(band, _filled.X, _filled.Y, (long)_filled.Inner))
            {
                return;
            }

            bool isOpen = _sweep != Turn && _sweep != -Turn;
            for (bool more = _empty.Sweep > 0 && _empty.Begin(band, _ink, _trackColor, 0); more; more = _ink.NextStrip())
            {
                _empty.PaintBody(_ink, false);
                if (isOpen)
                {
                    _empty.PaintRoundEnd(_ink, _sweep < 0, false);
                }
            }

            for (bool more = _filled.Begin(band, _ink, Color, 0); more; more = _ink.NextStrip())
            {
                _filled.PaintBody(_ink, false);
                if (_filled.Sweep < Turn)
                {
                    _filled.PaintRoundEnds(_ink);
                }
            }
        }

        // Repaints the box around the last piece of the ring up to an angle, and the round end that leads it.
        private void RepaintUpTo(int angle, int piece)
        {
            RingArc arc = _filled;
            double middle = (arc.Outer + arc.Inner) * 0.5;
            double reach = ((arc.Outer - arc.Inner) * 0.5) + 0.5;
            double fromX = _passed.Across;
            double fromY = _passed.Down;

            // The last piece ends at the tip, whose direction is known already.
            if (angle == _shown)
            {
                _passed.Set(_tip);
            }

            _passed.Set(_start + angle);
            double toX = _passed.Across;
            double toY = _passed.Down;

            // An arc bulges beyond its chord by an eighth of its radius times the square of its angle in radians, at most.
            double bulge = (arc.Outer + 0.5) * piece * piece * SquareOfATenth / 8;
            int way = _sweep > 0 ? 1 : -1;
            double left = Extent(-fromX, fromY * way, -toX, toY * way, middle, reach) + bulge;
            double right = Extent(fromX, -fromY * way, toX, -toY * way, middle, reach) + bulge;
            double top = Extent(-fromY, -fromX * way, -toY, -toX * way, middle, reach) + bulge;
            double bottom = Extent(fromY, fromX * way, toY, toX * way, middle, reach) + bulge;
            _backdrop.Repaint(
                PixelAfter(arc.X - left, 0, int.MaxValue), PixelAfter(arc.Y - top, 0, int.MaxValue),
                PixelAfter(arc.X + right, 0, int.MaxValue), PixelAfter(arc.Y + bottom, 0, int.MaxValue));
        }

        // How far two round ends reach in one direction, given how much each lies that way and how much it faces that way.
        // One that faces away reaches only as far as a corner of its flat side.
        private static double Extent(double lies, double faces, double otherLies, double otherFaces, double middle, double reach)
        {
            double one = (lies * middle) + (faces >= 0 ? reach : reach * (lies < 0 ? -lies : lies));
            double other = (otherLies * middle) + (otherFaces >= 0 ? reach : reach * (otherLies < 0 ? -otherLies : otherLies));
            return (one > other ? one : other) + 0.01;
        }
    }
}
