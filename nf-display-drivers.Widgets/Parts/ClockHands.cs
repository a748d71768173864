namespace NfDisplayDrivers.Widgets
{
    /// <summary>The hands of a clock. The hour and minute hands move once a minute.</summary>
    public sealed class ClockHands : Part
    {
        private const int LongestHand = 1024;

        private readonly EdgeInk _ink = new();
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
            : base(backdrop, centerX, centerY, Side(length, nameof(length), 4, LongestHand) + (length / 128) + 1, Rgb565.White)
        {
            _hour = new Hand(Box, length * 9 / 16, 0, 2 + (length / 22), hasSecondHand);
            _minute = new Hand(Box, length * 7 / 8, 0, 1 + (length / 24), hasSecondHand);
            _second = hasSecondHand ? new Hand(Box, length, length / 7, 1 + (length / 64), false) : null;
            _hubWidth = 3 + (length / 22);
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
            Turn(_hour, time / Minute * Geometry.Turn / (12 * 60));
            Turn(_minute, time / Minute * (Geometry.Turn / 60));

            // The copies are true while nothing but the second hand waits to be repainted.
            bool isSettled = _second != null && Box.IsIntact && Backdrop!.Dirty.End == 0;
            Turn(_second, time % Minute * Geometry.Turn / Minute);
            try
            {
                _hour.IsSettled = _minute.IsSettled = isSettled;
                Repaint();
            }
            finally
            {
                _hour.IsSettled = _minute.IsSettled = false;
            }
        }

        /// <inheritdoc/>
        protected override void Paint(Surface band)
        {
            _hour.Paint(band, _ink, Color);
            _minute.Paint(band, _ink, Color);
            _second?.Paint(band, _ink, _secondColor);
            Dot.Draw(band, _ink, _hour.X, _hour.Y, _hubWidth, _secondColor);
        }

        private void Turn(Hand? hand, int tenths)
        {
            if (hand != null && hand.Turn(tenths) && Box.IsIntact)
            {
                hand.MarkMove(this);
            }
        }
    }
}
