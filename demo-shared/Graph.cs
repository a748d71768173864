using NfDisplayDrivers;

namespace Demo
{
    /// <summary>
    /// A curve that is written from left to right and then over itself, with a balloon riding on its tip.
    /// Only the strip around the balloon is repainted, in bands, so the balloon moves without flicker.
    /// </summary>
    internal sealed class Graph
    {
        private const int GridLines = 4;

        private readonly Surface _screen;
        private readonly BandRenderer _bands;
        private readonly DrawHandler _paint;
        private readonly Image _balloon;
        private readonly int _left;
        private readonly int _top;
        private readonly int _height;
        private readonly int _reach;

        // The screen row of the curve in each column.
        private readonly short[] _curve;
        private int _tip = -1;
        private int _stripStart;
        private int _stripEnd;

        internal Graph(Surface screen, int left, int top, int width, int height)
        {
            _screen = screen;
            _left = left;
            _top = top;
            _height = height;
            _curve = new short[width];
            _balloon = Balloon.Create(height >= 90 ? 9 : height >= 45 ? 5 : 3);
            _reach = (_balloon.Width / 2) + 1;
            _bands = new BandRenderer(screen, 8);
            _paint = Paint;
        }

        /// <summary>Takes a reading without drawing it.</summary>
        internal void Record(int reading)
        {
            _tip = (_tip + 1) % _curve.Length;
            _curve[_tip] = (short)(_top + _height - 2 - Thermometer.OnScale(reading, _height - 2 - _balloon.Height));
        }

        internal void Show(int reading)
        {
            Record(reading);
            Repaint(_tip - _reach, _tip + _reach + 1);
            if (_tip == 0)
            {
                Repaint(_curve.Length - _reach, _curve.Length);
            }
        }

        internal void Repaint(int start, int end)
        {
            _stripStart = start > 0 ? start : 0;
            _stripEnd = end < _curve.Length ? end : _curve.Length;
            _screen.SetClip(_left + _stripStart, _top, _stripEnd - _stripStart, _height);
            _bands.Draw(_paint, Theme.Card);
            _screen.ResetClip();
        }

        private void Paint(Surface band)
        {
            for (int line = 1; line < GridLines; line++)
            {
                band.FillRectangle(_left, _top + (_height * line / GridLines), _curve.Length, 1, Theme.Track);
            }

            for (int column = _stripStart; column < _stripEnd; column++)
            {
                // A gap ahead of the tip parts the new curve from the old.
                if (column <= _tip || column > _tip + _reach)
                {
                    PaintColumn(band, column);
                }
            }

            band.DrawImage(_left + _tip - (_balloon.Width / 2), _curve[_tip] - _balloon.Height, _balloon);
        }

        private void PaintColumn(Surface band, int column)
        {
            int row = _curve[column];
            band.FillRectangle(_left + column, row, 1, _height, Theme.UnderCurve);

            // Each column reaches to the one before it, so that a steep curve has no gaps.
            int before = column == 0 ? row : _curve[column - 1];
            int rise = row < before ? before - row : row - before;
            band.FillRectangle(_left + column, row < before ? row : before, 1, rise + (_height >= 45 ? 2 : 1), Theme.Cold);
        }
    }
}
