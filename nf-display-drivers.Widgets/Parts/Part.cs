namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// A <see cref="ScreenPart"/> with colours, and the base for a part of your own.
    /// Making one draws nothing, and a change of colour shows at the next repaint.
    /// </summary>
    public abstract class Part : ScreenPart
    {
        /// <summary>Larger than any display, and small enough that a part's tables stay modest.</summary>
        internal const int LongestSide = 4096;

        private ushort _color;

        /// <summary>Puts a part on top of a backdrop's others, and draws nothing yet. Each side is from 1 to 65,535.</summary>
#pragma warning disable RS0022 // Paint and Repaint are meant to be reached through this class.
        protected Part(Backdrop backdrop, int x, int y, int width, int height, ushort color)
            : base(TargetOf(backdrop), backdrop, new Claim(), x, y, width, Side(height, nameof(height), 1, Image.LongestSide))
        {
            _color = color;
            Absence = Absence.None;
        }
#pragma warning restore RS0022

        /// <summary>Makes a part that is blank until its first repaint, and that may lie straight on a surface.</summary>
        private protected Part(Surface surface, Backdrop? backdrop, int x, int y, int width, int height, ushort color)
            : base(surface, backdrop, new Claim(), x, y, Side(width, nameof(width)), Side(height, nameof(height))) =>
            _color = color;

        /// <summary>Makes a round part that is blank until its first repaint.</summary>
        private protected Part(Backdrop backdrop, int centerX, int centerY, int radius, ushort color)
            : base(
                TargetOf(backdrop), backdrop, new RoundClaim(), Near(centerX) - radius, Near(centerY) - radius, (2 * radius) + 1,
                (2 * radius) + 1) => _color = color;

        /// <summary>
        /// The main colour: the filled part of a gauge or bar, a needle, a clock's hour and minute hands, a chart's curve, a
        /// list's text, or a QR code's dark modules.
        /// </summary>
        public ushort Color
        {
            get => _color;
            set => Recolor(ref _color, value);
        }

        /// <inheritdoc cref="ScreenPart.Invalidate()"/>
        public new void Invalidate() => base.Invalidate();

        /// <summary>Where a value lies along a length. One beyond the range counts as its nearer end.</summary>
        internal static int OnScale(int value, int minimum, int maximum, int length)
        {
            long range = (long)maximum - minimum;
            long product = ((long)(value < minimum ? minimum : value > maximum ? maximum : value) - minimum) * length;
            return (int)((product + (length < 0 ? -range / 2 : range / 2)) / range);
        }

        internal static void CheckRange(int minimum, int maximum)
        {
            if (maximum <= minimum)
            {
                throw new System.ArgumentException("maximum must be more than minimum, " + minimum + ", not " + maximum + ".");
            }
        }

        /// <summary>Passes on a size that is within its limits.</summary>
        internal static int Side(int size, string name, int least = 1, int most = LongestSide)
        {
            Require.InRange(size, least, most, name);
            return size;
        }

        /// <summary>Moves, hides, shows or removes it. A part that has others with it takes them along.</summary>
        internal virtual void Place(int x, int y, Absence absence) => PartPlacement.Change(this, x, y, absence);

        /// <summary>Marks a rectangle as changed, in the surface's coordinates. Only what lies in the box counts.</summary>
        protected void Invalidate(int x, int y, int width, int height) => MarkBox(
            x, y, Numbers.Clamp((long)x + width, x, int.MaxValue), Numbers.Clamp((long)y + height, y, int.MaxValue));

        /// <summary>Sets a field that holds a colour, and marks the part as changed if that is a new one.</summary>
        protected void Recolor(ref ushort field, ushort color)
        {
            if (field != color)
            {
                field = color;
                MarkIfLost(Box);
                base.Invalidate();
            }
        }

        /// <summary>Lets a part whose changes show without a <c>Show</c> mark all of a box that has been painted over.</summary>
        private protected virtual void MarkIfLost(Claim box)
        {
        }

        // A part without a backdrop is opaque, and its Paint covers each pixel of the clip rectangle once.
        private protected override void PaintCrop(Surface target)
        {
            int left = target.ClipLeft;
            int top = target.ClipTop;
            int right = target.ClipRight;
            int bottom = target.ClipBottom;
            try
            {
                target.ClipRight = (target.ClipLeft = target.CropLeft) + target.CropWidth;
                target.ClipBottom = (target.ClipTop = target.CropTop) + target.CropHeight;
                Paint(target);
            }
            finally
            {
                target.ClipLeft = left;
                target.ClipTop = top;
                target.ClipRight = right;
                target.ClipBottom = bottom;
            }
        }
    }
}
