using System;

namespace NfDisplayDrivers.Touch
{
    /// <summary>
    /// The touch glass in front of a display. It turns a chip's readings into the picture's coordinates, in whichever rotation
    /// and mirroring the display has at that moment. Use it from the thread that draws.
    /// </summary>
    public class TouchScreen
    {
        internal const int CalibrationLength = 6;

        // Keeps every product in the mapping within a long.
        private const int LargestNumber = 1 << 20;

        internal readonly Display Display;

        /// <summary>The last pixel of the unturned glass, across and down.</summary>
        internal readonly int LastColumn;
        internal readonly int LastRow;

        internal TouchReader Reader = null!;

        private readonly int[] _corners = new int[CalibrationLength];
        private bool _isPressed;
        private int _x;
        private int _y;

        /// <summary>
        /// For a chip that your own code reads. Until it is calibrated, its readings count as pixels of the display at
        /// <see cref="Rotation.Degrees0"/>, which is what most capacitive chips give.
        /// </summary>
        public TouchScreen(Display display, TouchReader reader)
            : this(display) => Reader = reader ?? throw Require.Missing(nameof(reader));

        private protected TouchScreen(Display display)
        {
            Display = display ?? throw Require.Missing(nameof(display));
            _corners[2] = LastColumn = display.Panel.Width - 1;
            _corners[5] = LastRow = display.Panel.Height - 1;
        }

        /// <summary>Whether the last <see cref="Read"/> found a touch.</summary>
        public bool IsPressed => _isPressed;

        /// <summary>The column that is touched, or was touched last. It is always inside the picture.</summary>
        public int X => _x;

        /// <summary>The row that is touched, or was touched last.</summary>
        public int Y => _y;

        /// <summary>Asks the chip, and returns <see cref="IsPressed"/>. Call it every 10 to 50 ms.</summary>
        public bool Read()
        {
            _isPressed = Reader(out int first, out int second);
            if (_isPressed)
            {
                // The reading, as so much of the top edge plus so much of the left edge.
                int[] corners = _corners;
                long x = (long)first - corners[0];
                long y = (long)second - corners[1];
                long area = SignedArea(corners);
                long across = (x * (corners[5] - corners[1])) - (y * (corners[4] - corners[0]));
                long down = (y * (corners[2] - corners[0])) - (x * (corners[3] - corners[1]));
                ToPicture(Nearest(across, area, LastColumn), Nearest(down, area, LastRow), out _x, out _y);
            }

            return _isPressed;
        }

        /// <summary>
        /// Clears the display and has four crosses tapped, again if the taps do not agree. It waits until that is done, and
        /// leaves the display black.
        /// </summary>
        /// <param name="timeoutMilliseconds">How long to wait for each tap.</param>
        /// <returns>
        /// The six numbers now in use, to store for <see cref="SetCalibration"/>; or null, with nothing changed, if time ran out.
        /// </returns>
        public int[]? Calibrate(int timeoutMilliseconds = 30_000)
        {
            Require.InRange(timeoutMilliseconds, 1, int.MaxValue, nameof(timeoutMilliseconds));
            int[]? numbers = new Calibrator(this, timeoutMilliseconds).Run();
            _isPressed = false;
            if (numbers != null)
            {
                SetCalibration(numbers);
            }

            return numbers;
        }

        /// <summary>Uses numbers that <see cref="Calibrate"/> gave. They hold in every rotation.</summary>
        /// <param name="numbers">
        /// The chip's two readings at the top left pixel, the top right one and the bottom left one of the display at
        /// <see cref="Rotation.Degrees0"/>.
        /// </param>
        /// <exception cref="ArgumentException">They are not six, or not the corners of an area, as in blank storage.</exception>
        public void SetCalibration(int[] numbers)
        {
            if (!IsCalibration(numbers ?? throw Require.Missing(nameof(numbers))))
            {
                throw new ArgumentException("A calibration is the six numbers that Calibrate gave, and these are not.");
            }

            Array.Copy(numbers, _corners, CalibrationLength);
        }

        internal static bool IsCalibration(int[] numbers)
        {
            foreach (int number in numbers)
            {
                if (number < -LargestNumber || number > LargestNumber)
                {
                    return false;
                }
            }

            return numbers.Length == CalibrationLength && SignedArea(numbers) != 0;
        }

        /// <summary>Where a pixel of the unturned glass is in the picture.</summary>
        internal void ToPicture(int column, int row, out int x, out int y)
        {
            Display display = Display;
            column = display.ReversesColumns != display.Panel.NeedsMirroring ? LastColumn - column : column;
            row = display.ReversesRows ? LastRow - row : row;
            x = display.SwapsAxes ? row : column;
            y = display.SwapsAxes ? column : row;
        }

        private static long SignedArea(int[] corners) =>
            ((long)(corners[2] - corners[0]) * (corners[5] - corners[1]))
            - ((long)(corners[3] - corners[1]) * (corners[4] - corners[0]));

        private static int Nearest(long part, long whole, int last) =>
            whole == 0 ? 0 : Numbers.Clamp(((part * last) + (whole / 2)) / whole, 0, last);
    }
}
