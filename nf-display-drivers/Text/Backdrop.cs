namespace NfDisplayDrivers
{
    /// <summary>
    /// What lies behind the parts of a screen that change: a gradient, a picture or a clock's dial. A display cannot be read
    /// while drawing, so a part that lies on a backdrop has the piece behind it drawn again in RAM, and blends with that.
    /// Parts on one backdrop may overlap: the one that was made last is on top.
    /// </summary>
    public sealed class Backdrop
    {
        internal readonly Surface Target;

        /// <summary>How many pixels are repainted in one pass.</summary>
        internal readonly int BandPixels;

        private readonly BandRenderer _bands;
        private readonly DrawHandler _paint;
        private readonly DrawHandler? _draw;
        private readonly ushort _color;
        private Layer? _lowest;
        private Layer? _highest;
        private bool _suspended;

        /// <summary>Sets aside the RAM for one band, which all the parts on this backdrop share. It draws nothing yet.</summary>
        /// <param name="target">Where the picture goes.</param>
        /// <param name="draw">Draws the backdrop over black. It runs once a band, and must draw the same each time.</param>
        /// <param name="bandHeight">As for a <see cref="BandRenderer"/>.</param>
        public Backdrop(Surface target, DrawHandler draw, int bandHeight = 16)
            : this(target, Rgb565.Black, bandHeight) => _draw = draw ?? throw Require.Missing(nameof(draw));

        /// <summary>Makes a backdrop of one colour.</summary>
        public Backdrop(Surface target, ushort color, int bandHeight = 16)
        {
            _bands = new BandRenderer(target, bandHeight);
            _paint = Paint;
            _color = color;
            Target = target;
            BandPixels = target.Width * Numbers.Clamp(bandHeight, 1, target.Height);
        }

        /// <summary>Paints the backdrop, and the parts on it as they were last shown.</summary>
        public void Draw()
        {
            _suspended = false;
            Repaint(0, 0, int.MaxValue, int.MaxValue);

            // Parts that are not on the backdrop have been painted over.
            int version = ++Target.PictureVersion;
            for (Layer? layer = _lowest; layer != null; layer = layer.Above)
            {
                layer.PictureVersion = version;
            }
        }

        /// <summary>Paints one rectangle again, after a change in what the backdrop draws there.</summary>
        public void Draw(int x, int y, int width, int height) =>
            Repaint(x, y, Numbers.Clamp((long)x + width, x, int.MaxValue), Numbers.Clamp((long)y + height, y, int.MaxValue));

        /// <summary>
        /// Until the next <see cref="Draw()"/>, the parts on this backdrop only remember what they are told to show.
        /// Use it to paint a whole screen in one pass, and for a page that is out of sight.
        /// </summary>
        public void Suspend() => _suspended = true;

        /// <summary>Puts a part on top of the others. It keeps within a box whose right and bottom edges are exclusive.</summary>
        internal Layer Add(int left, int top, int right, int bottom, DrawHandler paint)
        {
            var layer = new Layer(left, top, right, bottom, paint);
            _highest = _highest == null ? _lowest = layer : _highest.Above = layer;
            return layer;
        }

        /// <summary>Repaints a box, whose right and bottom edges are exclusive, with every part that reaches into it.</summary>
        internal void Repaint(int left, int top, int right, int bottom)
        {
            if (!_suspended)
            {
                _bands.DrawBox(_paint, _color, left, top, right, bottom);
            }
        }

        private void Paint(Surface band)
        {
            int left = band.ClipLeft;
            int top = band.ClipTop;
            int right = band.ClipRight;
            int bottom = band.ClipBottom;
            _draw?.Invoke(band);
            for (Layer? layer = _lowest; layer != null; layer = layer.Above)
            {
                if (layer.Left < right && layer.Right > left && layer.Top < bottom && layer.Bottom > top)
                {
                    band.ClipLeft = layer.Left > left ? layer.Left : left;
                    band.ClipTop = layer.Top > top ? layer.Top : top;
                    band.ClipRight = layer.Right < right ? layer.Right : right;
                    band.ClipBottom = layer.Bottom < bottom ? layer.Bottom : bottom;
                    layer.Paint(band);
                }
            }
        }
    }
}
