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

        private readonly EdgeInk _ink = new();
        private readonly QuarterRing _table;
        private readonly RingArc _filled;
        private readonly RingArc _trackAfter;
        private readonly int _thickness;

        // How far the marking of a change has come.
        private readonly Direction _passed = new();

        private readonly int _minimum;
        private readonly int _maximum;
        private readonly int _start;
        private readonly int _sweep;
        private ushort _trackColor = DefaultColors.Track;

        private int _origin;

        // Only a ring that fills from somewhere past its start has it.
        private RingArc? _trackBefore;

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
            : base(backdrop, new RingClaim(thickness), centerX, centerY, Side(radius, nameof(radius)), DefaultColors.Accent)
        {
            _thickness = Side(thickness, nameof(thickness), 1, radius);
            Require.InRange(sweepAngle, -360, 360, nameof(sweepAngle));
            CheckRange(minimum, maximum);
            _origin = _minimum = minimum;
            _maximum = maximum;
            _start = startAngle % 360 * 10;
            _sweep = sweepAngle * 10;
            _table = new QuarterRing(radius + 1);
            _filled = NewArc();
            _trackAfter = NewArc();
            PlaceArcs();
            TurnArcs();
            _table.Set(_filled.Outer, _filled.Inner, 0);
            _table.Measure(0, radius + 1, 0, radius + 1);
        }

        /// <summary>The colour of the empty part.</summary>
        public ushort TrackColor
        {
            get => _trackColor;
            set => Recolor(ref _trackColor, value);
        }

        /// <summary>The value that it fills from, in either direction: the minimum, or 0 for a signed range if you like.</summary>
        public int Origin
        {
            get => _origin;
            set
            {
                if (value != _origin)
                {
                    _trackBefore ??= NewArc();
                    _root = OnScale(_origin = value, _minimum, _maximum, _sweep);
                    PlaceArcs();
                    TurnArcs();
                    Invalidate();
                }
            }
        }

        /// <summary>Shows a value. One beyond the range counts as its nearer end.</summary>
        public void Show(int value)
        {
            int from = _tip;
            int to = _tip = OnScale(value, _minimum, _maximum, _sweep);
            if (to != from)
            {
                TurnArcs();
            }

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
            if (Box.Survives(band.ClipLeft, band.ClipTop, band.ClipRight, band.ClipBottom))
            {
                return;
            }

            if (_filled.X != (Box.Left + Box.Right) >> 1 || _filled.Y != (Box.Top + Box.Bottom) >> 1)
            {
                PlaceArcs();
            }

            PaintTrack(band, _trackAfter, _sweep < 0);
            if (_trackBefore != null)
            {
                PaintTrack(band, _trackBefore, _sweep > 0);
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

        private RingArc NewArc() => new(_table, new Direction(), new Direction());

        private void PlaceArcs()
        {
            int radius = Width / 2;
            _filled.SetRing(X + radius, Y + radius, radius, _thickness);
            _trackAfter.SetRing(X + radius, Y + radius, radius, _thickness);
            _trackBefore?.SetRing(X + radius, Y + radius, radius, _thickness);
        }

        private void TurnArcs()
        {
            int near = (_root < _tip) == (_sweep > 0) ? _root : _tip;
            int far = _root + _tip - near;
            _trackBefore?.SetAngles(_start, near);
            _filled.SetAngles(_start + near, far - near);
            _trackAfter.SetAngles(_start + far, _sweep - far);
        }

        // The filled part covers one end of a piece of track, and the other is round unless the ring is closed.
        private void PaintTrack(Surface band, RingArc arc, bool isRoundAtStart)
        {
            for (bool more = arc.Sweep > 0 && arc.Begin(band, _ink, _trackColor, 0); more; more = _ink.NextStrip())
            {
                arc.PaintBody(_ink, false);
                if (_sweep != Turn && _sweep != -Turn)
                {
                    arc.PaintRoundEnd(_ink, isRoundAtStart, false);
                }
            }
        }

        // Marks the box around a piece of the ring, and the round end that leads it.
        private void MarkPiece(int angle, int piece)
        {
            RingArc arc = _filled;
            int x = (Box.Left + Box.Right) >> 1;
            int y = (Box.Top + Box.Bottom) >> 1;
            double middle = (arc.Outer + arc.Inner) * 0.5;
            double reach = ((arc.Outer - arc.Inner) * 0.5) + 0.5;
            _passed.Set(_start + angle);
            double fromX = _passed.Across;
            double fromY = _passed.Down;
            _passed.Set(_start + angle + piece);
            double toX = _passed.Across;
            double toY = _passed.Down;

            // An arc bulges beyond its chord by an eighth of its radius times the square of its angle in radians, at most.
            double bulge = (arc.Outer + 0.5) * piece * piece * SquareOfATenth / 8;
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
