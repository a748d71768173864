using Op = NfDisplayDrivers.Ssd1783Op;

namespace NfDisplayDrivers
{
    // Partial mode and scrolling, which act on the RAM's rows.
    public sealed partial class Ssd1783
    {
        // Partial mode's lines; there are none while it is off.
        private int _firstLine;
        private int _lines;

        /// <summary>Hardware scrolling, in blocks of four lines.</summary>
        public Scroller Scroller => Scrolling!;

        /// <summary>
        /// Drives only the lines from <paramref name="first"/> to <paramref name="last"/>, which saves power. A line is a row of
        /// the screen at 0 and 180 degrees, and a column at 90 and 270; after a change of rotation the same numbers hold.
        /// </summary>
        public void StartPartialMode(int first, int last)
        {
            Require.InRange(first, 0, Panel.Height - 1, nameof(first));
            Require.InRange(last, first, Panel.Height - 1, nameof(last));
            SetPartialMode(first, last - first + 1);
        }

        /// <summary>Shows the whole screen again.</summary>
        public void StopPartialMode() => SetPartialMode(0, 0);

        /// <summary>The lowest RAM row of a run of lines.</summary>
        private int RamRowOf(int first, int count) =>
            Panel.OffsetY + (ReversesRows ? Panel.Height - first - count : first);

        private void SetPartialMode(int first, int count)
        {
            BeginChange();
            _firstLine = first;
            _lines = count;
            WritePartialMode();
            EndChange();
        }

        private void WritePartialMode()
        {
            if (_lines == 0)
            {
                Send(Op.PartialOff);
                return;
            }

            int row = RamRowOf(_firstLine, _lines);
            Send(Op.PartialOn, row, row + _lines - 1);
        }
    }
}
