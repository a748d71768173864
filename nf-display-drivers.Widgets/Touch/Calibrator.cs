using System.Threading;

namespace NfDisplayDrivers.Touch
{
    /// <summary>Shows four crosses and works out a calibration from the taps. Three would do; the fourth shows a slip.</summary>
    internal sealed class Calibrator
    {
        private const int Crosses = 4;
        private const int Arm = 10;
        private const int PollMilliseconds = 20;

        // Glass is least sensitive and least linear at its very corners, so the crosses keep an eighth of each side away.
        private const int InsetDivisor = 8;

        // The taps may miss a parallelogram by a tenth of its diagonal.
        private const int SlipDivisor = 10;

        private readonly TouchScreen _screen;
        private readonly int _mostPolls;
        private readonly int _insetX;
        private readonly int _insetY;

        // The chip's two readings at each cross: top left, top right, bottom left, bottom right.
        private readonly int[] _x = new int[Crosses];
        private readonly int[] _y = new int[Crosses];

        internal Calibrator(TouchScreen screen, int timeoutMilliseconds)
        {
            _screen = screen;
            _mostPolls = (timeoutMilliseconds / PollMilliseconds) + 1;
            _insetX = screen.LastColumn / InsetDivisor;
            _insetY = screen.LastRow / InsetDivisor;
        }

        /// <summary>Null if a tap did not come in time.</summary>
        internal int[]? Run()
        {
            _screen.Display.ResetClip();
            _screen.Display.Clear(Rgb565.Black);

            // The touch that asked for a calibration is not its first tap.
            if (!AwaitRelease(0))
            {
                return null;
            }

            while (true)
            {
                for (int cross = 0; cross < Crosses; cross++)
                {
                    DrawCross(cross, Rgb565.White);
                    bool tapped = AwaitPress(cross) && AwaitRelease(cross);
                    DrawCross(cross, Rgb565.Black);
                    if (!tapped)
                    {
                        return null;
                    }
                }

                int[] numbers = new int[TouchScreen.CalibrationLength];
                Extend(_x, numbers, 0);
                Extend(_y, numbers, 1);
                if (TapsAgree() && TouchScreen.IsCalibration(numbers))
                {
                    return numbers;
                }
            }
        }

        private static long Square(long x, long y) => (x * x) + (y * y);

        private static int Rounded(long value, long divisor) => (int)((value + ((value < 0 ? -divisor : divisor) / 2)) / divisor);

        private void DrawCross(int cross, ushort color)
        {
            int column = cross % 2 == 0 ? _insetX : _screen.LastColumn - _insetX;
            int row = cross < 2 ? _insetY : _screen.LastRow - _insetY;
            _screen.ToPicture(column, row, out int x, out int y);
            _screen.Display.FillRectangle(x - Arm, y, (2 * Arm) + 1, 1, color);
            _screen.Display.FillRectangle(x, y - Arm, 1, (2 * Arm) + 1, color);
        }

        private bool AwaitPress(int cross)
        {
            for (int poll = 0; poll < _mostPolls; poll++)
            {
                if (_screen.Reader(out int x, out int y))
                {
                    _x[cross] = x;
                    _y[cross] = y;
                    return true;
                }

                Thread.Sleep(PollMilliseconds);
            }

            return false;
        }

        // It leaves the mean of all of a tap's readings.
        private bool AwaitRelease(int cross)
        {
            long sumX = _x[cross];
            long sumY = _y[cross];
            for (int count = 1; count <= _mostPolls; count++)
            {
                Thread.Sleep(PollMilliseconds);
                if (!_screen.Reader(out int x, out int y))
                {
                    _x[cross] = Rounded(sumX, count);
                    _y[cross] = Rounded(sumY, count);
                    return true;
                }

                sumX += x;
                sumY += y;
            }

            return false;
        }

        // Opposite sides have to match, and no side may be much shorter than the diagonal, as it is after taps on one spot.
        private bool TapsAgree()
        {
            int[] x = _x;
            int[] y = _y;
            long slip = Square(x[0] + x[3] - x[1] - x[2], y[0] + y[3] - y[1] - y[2]);
            long allowed = Square(x[3] - x[0], y[3] - y[0]) / (SlipDivisor * SlipDivisor);
            return slip < allowed && Square(x[1] - x[0], y[1] - y[0]) > allowed && Square(x[2] - x[0], y[2] - y[0]) > allowed
                && allowed > 1;
        }

        // One of the two readings, from the crosses out to the corners, along the plane that fits all four best.
        private void Extend(int[] taps, int[] numbers, int first)
        {
            int columns = _screen.LastColumn;
            int rows = _screen.LastRow;
            long middle = (long)taps[0] + taps[1] + taps[2] + taps[3];
            long across = Rounded((long)(taps[1] - taps[0] + taps[3] - taps[2]) * columns, columns - (2 * _insetX));
            long down = Rounded((long)(taps[2] - taps[0] + taps[3] - taps[1]) * rows, rows - (2 * _insetY));
            numbers[first] = Rounded(middle - across - down, Crosses);
            numbers[first + 2] = Rounded(middle + across - down, Crosses);
            numbers[first + 4] = Rounded(middle - across + down, Crosses);
        }
    }
}
