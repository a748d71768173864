namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// Something on a screen that shows a changing value, in the manner of a <see cref="TextField"/>. Making one draws nothing.
    /// Its <c>Show</c> repaints only what differs, and each pixel goes straight to its final colour, so nothing flickers.
    /// </summary>
    /// <remarks>
    /// It notices a change of its own colours, <see cref="Surface.Clear"/>, a rotation and a restart. Call
    /// <see cref="Invalidate"/> after anything else has painted over it, or a clip rectangle has hidden part of it.
    /// </remarks>
    public abstract class Part
    {
        /// <summary>Larger than any display, and small enough that a part's tables stay modest.</summary>
        internal const int LongestSide = 4096;

        // A part this far away is out of sight on any surface, and no sum of its coordinates overflows.
        private const int Farthest = 1 << 20;
        private const int Unknown = -1;

        private protected readonly Surface Target;

        private Layer _box = null!;
        private ushort _color;
        private bool _hasValue;

        private protected Part(Surface surface, ushort color)
        {
            Target = surface ?? throw Require.Missing(nameof(surface));
            _color = color;
        }

        private protected Part(Backdrop backdrop, ushort color)
            : this((backdrop ?? throw Require.Missing(nameof(backdrop))).Target, color)
        {
        }

        /// <summary>
        /// The main colour: the filled part of a gauge or bar, a needle, a clock's hour and minute hands, a chart's curve, a
        /// list's text, or a QR code's dark modules.
        /// </summary>
        public ushort Color
        {
            get => _color;
            set => Recolor(ref _color, value);
        }

        /// <summary>Makes the next <c>Show</c> paint the whole part.</summary>
        public void Invalidate() => _box.PictureVersion = Unknown;

        /// <summary>Brings a coordinate within the range that parts reckon in.</summary>
        internal static int Near(int coordinate) => Numbers.Clamp(coordinate, -Farthest, Farthest);

        /// <summary>Where a value lies along a length. One beyond the range counts as its nearer end.</summary>
        internal static int OnScale(int value, int minimum, int maximum, int length)
        {
            long range = (long)maximum - minimum;
            long product = ((long)Numbers.Clamp(value, minimum, maximum) - minimum) * length;
            return (int)((product + (length < 0 ? -range / 2 : range / 2)) / range);
        }

        internal static void CheckRange(int minimum, int maximum)
        {
            if (maximum <= minimum)
            {
                throw new System.ArgumentException("maximum must be more than minimum, " + minimum + ", not " + maximum + ".");
            }
        }

        private protected static void CheckSize(int width, int height)
        {
            Require.InRange(width, 1, LongestSide, nameof(width));
            Require.InRange(height, 1, LongestSide, nameof(height));
        }

        /// <summary>Gives the part its box. It comes last in a constructor, so that a refused part leaves no trace.</summary>
        private protected void Place(Backdrop? backdrop, int left, int top, int width, int height) =>
            _box = backdrop?.Add(left, top, left + width, top + height, PaintIfShown)
                ?? new Layer(left, top, left + width, top + height, PaintIfShown);

        private protected void PlaceAround(Backdrop backdrop, int centerX, int centerY, int radius) =>
            Place(backdrop, centerX - radius, centerY - radius, (2 * radius) + 1, (2 * radius) + 1);

        /// <summary>Starts a change. If it throws before <see cref="EndShow"/>, the next one paints everything.</summary>
        /// <returns>Whether the surface holds what the part last showed.</returns>
        private protected bool BeginShow()
        {
            Target.EnsureReady();
            bool known = _hasValue && _box.PictureVersion == Target.PictureVersion;
            _box.PictureVersion = Unknown;
            _hasValue = true;
            return known;
        }

        private protected void EndShow() => _box.PictureVersion = Target.PictureVersion;

        private protected void RepaintAll(Backdrop backdrop) => backdrop.Repaint(_box.Left, _box.Top, _box.Right, _box.Bottom);

        private protected void Recolor(ref ushort field, ushort color)
        {
            if (field != color)
            {
                field = color;
                Invalidate();
            }
        }

        /// <summary>Draws a part that lies on a backdrop, as it is now, on one band.</summary>
        private protected virtual void Paint(Surface band)
        {
        }

        private void PaintIfShown(Surface band)
        {
            if (_hasValue)
            {
                Paint(band);
            }
        }
    }
}
