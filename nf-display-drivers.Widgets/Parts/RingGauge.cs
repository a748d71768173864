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

        private readonly ShapeKit _kit = new SmoothBrush().Kit;
        private readonly int _thickness;

        // How far the marking of a change has come.
        private readonly Direction _passed = new();

        private readonly int _minimum;
        private readonly int _maximum;
        private readonly int _start;
        private readonly int _sweep;
        private ushort _trackColor = DefaultColors.Track;

        private int _origin;

        // The two ends of the filled part, as angles from the start.
        private int _root;
        private int _tip;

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
            : base(backdrop, centerX, centerY, Side(radius, nameof(radius)), DefaultColors.Accent)
        {
            _thickness = Side(thickness, nameof(thickness), 1, radius);
            Require.InRange(sweepAngle, -360, 360, nameof(sweepAngle));
            CheckRange(minimum, maximum);
            _origin = _minimum = minimum;
            _maximum = maximum;
            _start = startAngle % 360 * 10;
            _sweep = sweepAngle * 10;
            var claim = (RoundClaim)Box;
            claim.Hole = radius - thickness;
            claim.Start = _sweep < 0 ? _start + _sweep : _start;
            claim.Sweep = _sweep < 0 ? -_sweep : _sweep;
            claim.Overhang = (thickness / 2) + 2;

            // Now, so that the first picture need not work out the ring's rows.
            lock (_kit)
            {
                _kit.Arc.SetRing(0, 0, radius, thickness);
                _kit.Ring.Set(_kit.Arc.Outer, _kit.Arc.Inner, 0);
                _kit.Ring.Measure(0, radius + 1, 0, Numbers.Min(radius + 1, QuarterRing.WidestStrip));
            }
        }

        /// <summary>The colour of the empty part.</summary>
        public ushort TrackColor
        {
            get => _trackColor;
            set => Recolor(ref _trackColor, value);
        }

        /// <summary>The value that it fills from, either way. It starts at the minimum; 0 suits a signed range.</summary>
        public int Origin
        {
            get => _origin;
            set
            {
                if (value != _origin)
                {
                    _root = OnScale(_origin = value, _minimum, _maximum, _sweep);
                    Invalidate();
                }
            }
        }

        /// <summary>Shows a value. One beyond the range counts as its nearer end.</summary>
        public void Show(int value)
        {
            int from = _tip;
            int to = _tip = OnScale(value, _minimum, _maximum, _sweep);
            while (from != to && Box.IsIntact)
            {
                // A piece stops at the root, where the round end that leads turns about.
                int stop = (from < _root && _root < to) || (to < _root && _root < from) ? _root : to;
                int piece = Numbers.Clamp(stop - from, -LongestPiece, LongestPiece);
                MarkPiece(from, piece);
                from += piece;
            }

            Repaint();
        }

        /// <inheritdoc/>
        protected override void Paint(Surface band)
        {
            int radius = Width / 2;
            if (IsClipWithin(band, Box.Left + radius, Box.Top + radius, radius - _thickness))
            {
                return;
            }

            int near = (_root < _tip) == (_sweep > 0) ? _root : _tip;
            int far = _root + _tip - near;
            lock (_kit)
            {
                RingArc arc = _kit.Arc;
                EdgeInk ink = _kit.Ink;
                arc.SetRing(Box.Left + radius, Box.Top + radius, radius, _thickness);
                PaintTrack(band, 0, near, _sweep > 0);
                PaintTrack(band, far, _sweep, _sweep < 0);
                arc.SetAngles(_start + near, far - near);
                for (bool more = arc.Begin(band, ink, Color, 0); more; more = ink.NextStrip())
                {
                    arc.PaintBody(ink, false);
                    if (arc.Sweep < Turn)
                    {
                        arc.PaintRoundEnds(ink);
                    }
                }
            }
        }

        // The filled part covers one end of a piece of track, and the other is round unless the ring is closed.
        private void PaintTrack(Surface band, int from, int to, bool isRoundAtStart)
        {
            if (from == to)
            {
                return;
            }

            RingArc arc = _kit.Arc;
            EdgeInk ink = _kit.Ink;
            arc.SetAngles(_start + from, to - from);
            for (bool more = arc.Begin(band, ink, _trackColor, 0); more; more = ink.NextStrip())
            {
                arc.PaintBody(ink, false);
                if (_sweep != Turn && _sweep != -Turn)
                {
                    arc.PaintRoundEnd(ink, isRoundAtStart, false);
                }
            }
        }

        // Marks the box around a piece of the ring, and the round end that leads it.
        private void MarkPiece(int angle, int piece)
        {
            int radius = Width / 2;
            int x = Box.Left + radius;
            int y = Box.Top + radius;
            double reach = (_thickness + 1) * 0.5;
            double middle = radius + 1 - reach;
            _passed.Set(_start + angle);
            double fromX = _passed.Across;
            double fromY = _passed.Down;
            _passed.Set(_start + angle + piece);
            double toX = _passed.Across;
            double toY = _passed.Down;

            // An arc bulges beyond its chord by an eighth of its radius times the square of its angle in radians, at most.
            double bulge = (radius + 1.0) * piece * piece * SquareOfATenth / 8;
            int way = angle + angle + piece > _root + _root ? 1 : -1;
            double left = Extent(-fromX, fromY * way, -toX, toY * way, middle, reach) + bulge;
            double right = Extent(fromX, -fromY * way, toX, -toY * way, middle, reach) + bulge;
            double top = Extent(-fromY, -fromX * way, -toY, -toX * way, middle, reach) + bulge;
            double bottom = Extent(fromY, fromX * way, toY, toX * way, middle, reach) + bulge;
            MarkBox(
                PixelAfter(x - left, 0, int.MaxValue), PixelAfter(y - top, 0, int.MaxValue),
                PixelAfter(x + right, 0, int.MaxValue), PixelAfter(y + bottom, 0, int.MaxValue));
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
