namespace NfDisplayDrivers
{
    /// <summary>
    /// What lies behind the parts of a screen that change: a gradient, a picture or a clock's dial. A display cannot be read
    /// while drawing, so a part that lies on a backdrop has the piece behind it drawn again in RAM, and blends with that.
    /// </summary>
    public sealed class Backdrop
    {
        internal readonly Surface Target;

        private readonly BandRenderer _bands;
        private readonly DrawHandler _draw;

        /// <summary>Sets aside the RAM for one band, which all the parts on this backdrop share. It draws nothing yet.</summary>
        /// <param name="target">Where the picture goes.</param>
        /// <param name="draw">Draws the backdrop over black. It must draw the same each time.</param>
        /// <param name="bandHeight">As for a <see cref="BandRenderer"/>.</param>
        public Backdrop(Surface target, DrawHandler draw, int bandHeight = 16)
        {
            _draw = draw ?? throw Require.Missing(nameof(draw));
            _bands = new BandRenderer(target, bandHeight);
            Target = target;
        }

        /// <summary>Paints the backdrop alone. Each part on it paints all of itself when it is next shown.</summary>
        public void Draw()
        {
            Target.PictureVersion++;
            _bands.Draw(_draw);
        }

        /// <summary>Repaints a box, whose right and bottom edges are exclusive, with something over the backdrop.</summary>
        internal void Repaint(int left, int top, int right, int bottom, DrawHandler over) =>
            _bands.DrawBox(_draw, over, Rgb565.Black, left, top, right, bottom);
    }
}
