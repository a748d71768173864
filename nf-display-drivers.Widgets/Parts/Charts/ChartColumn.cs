using System;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>Puts together one column of an opaque chart, from ready columns of its background and of its fill.</summary>
    internal sealed class ChartColumn
    {
        private const int NoOrder = 0;

        /// <summary>The background with its grid lines, then the dithered fill of even columns, and that of odd ones.</summary>
        internal readonly ushort[] Ready;

        private readonly ushort[] _pixels;
        private int _order;

        internal ChartColumn(int height)
        {
            _pixels = new ushort[height];
            Ready = new ushort[3 * height];
        }

        internal void Forget() => _order = NoOrder;

        /// <summary>Makes the ready columns if the colours or the byte order have changed, and aims the pen.</summary>
        internal void Prepare(ChartPen pen, Chart chart, int order)
        {
            int height = _pixels.Length;
            if (order != _order)
            {
                _order = order;
                Words.Fill(Ready, 0, height, ByteOrder.Convert(chart.Background, order));
                for (int line = 0; line <= Chart.GridSpaces; line++)
                {
                    Ready[chart.GridRow(line)] = ByteOrder.Convert(chart.GridColor, order);
                }

                Words.Repeat(Ready, 0, height, Ready.Length);
                pen.Aim(Ready, 1, order);
                for (int parity = 0; parity < 2 && chart.FillColor != chart.Background; parity++)
                {
                    pen.Fill((1 + parity) * height, 0, height, chart.FillColor, parity);
                }
            }

            pen.Aim(_pixels, 1, order);
        }

        /// <summary>The pixels of the column of an age, with a curve for each of a chain of series.</summary>
        internal ushort[] Draw(ChartPen pen, ChartSeries first, int age, int parity)
        {
            ushort[] pixels = _pixels;
            int height = pixels.Length;
            Array.Copy(Ready, pixels, height);
            for (ChartSeries? series = first; series != null; series = series.Next)
            {
                series.ReadLevels(pen.Levels, age, 1);
                if (series == first && pen.Levels[ChartPen.Lead] != ChartSeries.None)
                {
                    int middle = pen.MiddleOf(0);
                    Array.Copy(Ready, ((1 + parity) * height) + middle, pixels, middle, height - middle);
                }

                pen.Draw(0, 1, series.Ink);
            }

            return pixels;
        }
    }
}
