using static NfDisplayDrivers.Widgets.Geometry;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>The hands of a clock. The hour and minute hands move once a minute.</summary>
    public sealed class ClockHands : Part
    {
        private const int LongestHand = 1024;

        private readonly Backdrop _backdrop;
        private readonly EdgeInk _ink = new();
        private readonly int _x;
        private readonly int _y;
        private readonly int _hubWidth;
        private readonly Hand _hour;
        private readonly Hand _minute;
        private readonly Hand? _second;
        private ushort _secondColor = DefaultColors.Pointer;

        /// <summary>Makes the hands, and draws nothing yet.</summary>
        /// <param name="backdrop">What they lie on.</param>
        /// <param name="centerX">What they turn about.</param>
        /// <param name="centerY">What they turn about.</param>
        /// <param name="length">The length of the longest, from 4 to 1,024. The other sizes follow from it.</param>
        /// <param name="hasSecondHand">Whether there is a second hand.</param>
        public ClockHands(Backdrop backdrop, int centerX, int centerY, int length, bool hasSecondHand = true)
            : base(backdrop, Rgb565.White)
        {
            Require.InRange(length, 4, LongestHand, nameof(length));
            _x = Near(centerX);
            _y = Near(centerY);
            _backdrop = backdrop;
            _hour = new Hand(_x, _y, length * 9 / 16, 0, 2 + (length / 22), hasSecondHand);
            _minute = new Hand(_x, _y, length * 7 / 8, 0, 1 + (length / 24), hasSecondHand);
            _second = hasSecondHand ? new Hand(_x, _y, length, length / 7, 1 + (length / 64), false) : null;
            _hubWidth = 3 + (length / 22);
            PlaceAround(backdrop, _x, _y, length + (length / 128) + 1);
        }

        /// <summary>The colour of the second hand and the hub.</summary>
        public ushort SecondColor
        {
            get => _secondColor;
            set => Recolor(ref _secondColor, value);
        }

        /// <summary>
        /// Shows a time. The numbers are added up, so any will do: 90 minutes are an hour and a half. Give milliseconds for a
        /// second hand that sweeps.
        /// </summary>
        public void Show(int hours, int minutes, int seconds = 0, int milliseconds = 0)
        {
            const int Minute = 60_000;
            const int HalfDay = 12 * 60 * Minute;
            long sum = (((((hours * 60L) + minutes) * 60) + seconds) * 1000) + milliseconds;
            int time = (int)(((sum % HalfDay) + HalfDay) % HalfDay);
            bool known = BeginShow();
            bool hourMoved = _hour.Turn(time / Minute * Turn / (12 * 60));
            bool minuteMoved = _minute.Turn(time / Minute * (Turn / 60));
            bool secondMoved = _second != null && _second.Turn(time % Minute * Turn / Minute);
            if (!known)
            {
                RepaintAll(_backdrop);
            }
            else
            {
                RepaintMoves(hourMoved, minuteMoved, secondMoved);
            }

            EndShow();
        }

        private protected override void Paint(Surface band)
        {
            _hour.Paint(band, _ink, Color);
            _minute.Paint(band, _ink, Color);
            _second?.Paint(band, _ink, _secondColor);
            Dot.Draw(band, _ink, _x, _y, _hubWidth, _secondColor);
        }

        // From the lowest hand up, so that each copy is true before it is used.
        private void RepaintMoves(bool hourMoved, bool minuteMoved, bool secondMoved)
        {
            try
            {
                if (hourMoved)
                {
                    _hour.RepaintMove(_backdrop);
                }

                _hour.IsSettled = _second != null;
                if (minuteMoved)
                {
                    _minute.RepaintMove(_backdrop);
                }

                _minute.IsSettled = _second != null;
                if (secondMoved)
                {
                    _second!.RepaintMove(_backdrop);
                }
            }
            finally
            {
                _hour.IsSettled = false;
                _minute.IsSettled = false;
            }
        }
    }
}
