using System;

namespace NfDisplayDrivers.Widgets
{
    // In a band the curves are drawn over what is there. Straight on a surface, each column is put together and then sent.
    public sealed partial class Chart
    {
        private readonly ChartPen _pen;
        private readonly ChartColumn? _column;

        // Of a chart that scrolls straight on a surface.
        private readonly Canvas? _picture;

        /// <summary>The row of a grid line, counting from 0 at the top.</summary>
        internal int GridRow(int line) => line * (Rows - 1) / GridSpaces;

        /// <inheritdoc/>
        protected override void Paint(Surface band)
        {
            int left = PlotLeft;
            if (_first.Ink != Color && _picture != null)
            {
                _advanced = Columns;
            }

            _first.Ink = Color;
            _labels?.Paint(band, left, _isOpaque);
            if (_picture != null)
            {
                UpdatePicture(_picture, band.PixelOrder);
                band.DrawCanvas(left, Box.Top, _picture);
            }
            else if (band.TryCrop(left, Box.Top, Columns, Rows))
            {
                // The columns up to the tip, and those beyond the gap.
                int from = band.CropLeft - left;
                int to = from + band.CropWidth;
                int oldest = _tip + 1 + Gap;
                int wrapped = Numbers.Clamp(oldest - Columns, from, to);
                int pastTip = Numbers.Clamp(_tip + 1, wrapped, to);
                oldest = Numbers.Clamp(oldest, pastTip, to);
                _pen.Top = band.CropTop - Box.Top;
                _pen.Bottom = _pen.Top + band.CropHeight;
                _column?.Prepare(_pen, this, band.PixelOrder);
                PaintGap(band, left + from, wrapped - from);
                PaintColumns(band, left + wrapped, _tip - wrapped, pastTip - wrapped);
                PaintGap(band, left + pastTip, oldest - pastTip);
                PaintColumns(band, left + oldest, _tip + Columns - oldest, to - oldest);
            }
        }

        private void PaintColumns(Surface surface, int x, int age, int count)
        {
            if (count == 0)
            {
                return;
            }

            if (_column == null)
            {
                PaintEmpty(surface, x, Box.Top, count);
                int origin = surface.RamOrigin + x + (Box.Top * surface.RamStride);
                int fill = FillColor == _background ? NoFill : _fillColor;
                _pen.Aim(surface.Ram!, surface.RamStride, surface.PixelOrder);
                for (ChartSeries? series = _first; series != null; series = series.Next, fill = NoFill)
                {
                    series.Paint(_pen, origin, age, count, fill, _added);
                }

                return;
            }

            int empty = CountEmpty(age, count);
            PaintEmpty(surface, x, Box.Top, empty);
            for (int i = empty; i < count; i++)
            {
                Send(surface, x + i, _column.Draw(_pen, _first, age - i, (_added + age - i) & 1));
            }
        }

        // The gap is so narrow that ready columns are quicker than rectangles.
        private void PaintGap(Surface surface, int x, int count)
        {
            if (_column == null)
            {
                PaintEmpty(surface, x, Box.Top, count);
                return;
            }

            for (; count > 0; count--)
            {
                Send(surface, x++, _column.Ready);
            }
        }

        private void Send(Surface surface, int x, ushort[] column)
        {
            surface.OpenArea(x, Box.Top + _pen.Top, 1, _pen.Bottom - _pen.Top);
            surface.WritePixels(column, _pen.Top, _pen.Bottom - _pen.Top);
        }

        private void UpdatePicture(Canvas picture, int order)
        {
            if (picture.PixelOrder != order)
            {
                picture.Image.Order = picture.PixelOrder = order;
                _advanced = Columns;
            }

            ushort[] pixels = picture.Ram!;
            int width = Columns;
            int count = _advanced >= width || _fresh > width ? width : _fresh;
            if (count < width)
            {
                // What this carries from the start of one row to the end of the row above is then painted over.
                Array.Copy(pixels, _advanced, pixels, 0, pixels.Length - _advanced);
            }

            _pen.Top = 0;
            _pen.Bottom = Rows;
            _column!.Prepare(_pen, this, order);
            int empty = CountEmpty(count - 1, count);
            PaintEmpty(picture, width - count, 0, empty);
            for (int age = count - 1 - empty; age >= 0; age--)
            {
                ushort[] column = _column.Draw(_pen, _first, age, (_added + age) & 1);
                for (int row = 0, at = -1 - age, height = Rows; row < height;)
                {
                    pixels[at += width] = column[row++];
                }
            }

            _fresh = _advanced = 0;
        }

        // How many of the columns from an age on come before the first sample.
        private int CountEmpty(int age, int count)
        {
            int oldest = -1;
            for (ChartSeries? series = _first; series != null; series = series.Next)
            {
                oldest = series.OldestAge > oldest ? series.OldestAge : oldest;
            }

            return Numbers.Clamp(age - oldest, 0, count);
        }

        private void PaintEmpty(Surface surface, int x, int y, int width)
        {
            // In a chart of a few rows, some lines coincide.
            for (int line = 0, row = 0; line <= GridSpaces && width > 0; line++)
            {
                int gridRow = GridRow(line);
                if (gridRow >= row)
                {
                    if (_isOpaque)
                    {
                        surface.FillRectangle(x, y + row, width, gridRow - row, _background);
                    }

                    if (_isOpaque || _gridColor != _background)
                    {
                        surface.FillRectangle(x, y + gridRow, width, 1, _gridColor);
                    }

                    row = gridRow + 1;
                }
            }
        }
    }
}
