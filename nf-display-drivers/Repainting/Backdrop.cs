namespace NfDisplayDrivers
{
    /// <summary>
    /// What lies behind the parts of a screen that change: a gradient, a picture or a clock's dial. A display cannot be read
    /// while drawing, so a part that lies on a backdrop has the piece behind it drawn again in RAM, and blends with that.
    /// Parts on one backdrop may overlap: the one that was made last is on top.
    /// </summary>
    public sealed partial class Backdrop
    {
        // 5 KB, which is 8 rows of 320 pixels.
        private const int DefaultBandPixels = 2560;

        internal readonly Surface Target;
        internal readonly Band Band;
        internal readonly DirtyBoxes Dirty = new();

        /// <summary>How many pixels are repainted in one pass.</summary>
        internal readonly int BandPixels;

        /// <summary>The most columns in a pass. A part that costs by the column lowers it while it is being sent.</summary>
        internal int WidestPass;

        internal DrawHandler? Handler;
        internal ushort Color;
        internal bool IsSuspended;

        /// <summary>The ends of the chain of parts, which <see cref="ScreenPart.Above"/> links in their order.</summary>
        internal ScreenPart? Lowest;
        internal ScreenPart? Highest;

        /// <summary>A part that may hide all that lies under it, which is then not painted.</summary>
        internal ScreenPart? Cover;

        /// <summary>While there are any, what is dirty is held back.</summary>
        internal int OpenBatches;

        /// <summary>Makes a backdrop with a band of 5 KB, which all backdrops of a target share. It draws nothing yet.</summary>
        /// <param name="target">Where the picture goes.</param>
        /// <param name="draw">Draws the backdrop over black. It runs once a band, and must draw the same each time.</param>
        public Backdrop(Surface target, DrawHandler draw)
            : this(target, draw, DefaultRows(target))
        {
        }

        /// <summary>Makes a backdrop of one colour, with a band of 5 KB.</summary>
        public Backdrop(Surface target, ushort color)
            : this(target, color, DefaultRows(target))
        {
        }

        /// <summary>Makes a backdrop with a band of some height, as for a <see cref="BandRenderer"/>.</summary>
        public Backdrop(Surface target, DrawHandler draw, int bandHeight = 16)
            : this(target, Rgb565.Black, bandHeight) => Handler = draw ?? throw Require.Missing(nameof(draw));

        /// <summary>Makes a backdrop of one colour, with a band of some height.</summary>
        public Backdrop(Surface target, ushort color, int bandHeight = 16)
        {
            Require.NotNull(target, nameof(target));
            Target = target;
            Require.InRange(bandHeight, 1, Image.LongestSide, nameof(bandHeight));
            bandHeight = Numbers.Clamp(bandHeight, 1, target.FullHeight);
            Band = Band.Of(target, bandHeight);
            WidestPass = BandPixels = target.FullWidth * bandHeight;
            Color = color;
        }

        /// <summary>Paints the backdrop, and the parts on it as they were last shown.</summary>
        public void Draw()
        {
            Surface target = Target;
            target.EnsureReady();
            IsSuspended = false;
            Mark(target.ClipLeft, target.ClipTop, target.ClipRight, target.ClipBottom);
            for (ScreenPart? part = Lowest; part != null; part = part.Above)
            {
                if (part.Absence == Absence.None && target.Reaches(part.Box))
                {
                    target.Grant(part.Box);
                }
            }

            Send(null);
        }

        /// <summary>Paints one rectangle again, after a change in what the backdrop draws there.</summary>
        public void Draw(int x, int y, int width, int height)
        {
            Mark(x, y, Numbers.Clamp((long)x + width, x, int.MaxValue), Numbers.Clamp((long)y + height, y, int.MaxValue));
            Send(null);
        }

        /// <summary>
        /// Until the next <see cref="Draw()"/>, the parts on this backdrop only remember what they are told to show.
        /// Use it to paint a whole screen in one pass, and for a page that is out of sight.
        /// </summary>
        public void Suspend() => IsSuspended = true;

        private static int DefaultRows(Surface target) =>
            target == null || target.FullWidth > DefaultBandPixels ? 1 : DefaultBandPixels / target.FullWidth;
    }
}
