using System;

namespace NfDisplayDrivers
{
    // Partial mode and scrolling: the two modes that act on the RAM's rows, and that exclude each other.
    public abstract partial class DcsDisplay
    {
        internal bool IsPartial;

        /// <summary>Whether the chip has to leave partial mode for COLMOD, IDMON and RDID1 to RDID3.</summary>
        private protected bool IsLimitedInPartialMode;

        private int _firstLine;
        private int _lastLine;

        /// <summary>
        /// Drives only some lines, which saves power. A line is a row of the screen at 0 and 180 degrees, and a column at 90 and
        /// 270; after a change of rotation the same numbers hold in the new one.
        /// </summary>
        /// <param name="first">The first line that is shown.</param>
        /// <param name="last">
        /// The last one. If it comes before the first, both ends of the screen are shown and not the middle.
        /// </param>
        /// <exception cref="InvalidOperationException">The display is scrolling.</exception>
        public void StartPartialMode(int first, int last)
        {
            RequireCommand(Dcs.PartialArea);
            Require.InRange(first, 0, Panel.Height - 1, nameof(first));
            Require.InRange(last, 0, Panel.Height - 1, nameof(last));
            EnsureReady();
            if (Scrolling != null && Scrolling.IsStarted)
            {
                throw BothRowModes();
            }

            BeginChange();
            _firstLine = first;
            _lastLine = last;
            IsPartial = true;
            WritePartialMode();
            EndChange();
        }

        /// <summary>Shows the whole screen again.</summary>
        public void StopPartialMode()
        {
            BeginChange();
            if (IsPartial)
            {
                IsPartial = false;
                Send(Dcs.NormalMode);
            }

            EndChange();
        }

        internal static Exception BothRowModes() =>
            new InvalidOperationException("The chip cannot scroll in partial mode: stop the one first.");

        private void WriteRowModes()
        {
            Send(Dcs.NormalMode);
            Scrolling?.Write();
            WritePartialMode();
        }

        private void WritePartialMode()
        {
            if (IsPartial)
            {
                int top = Panel.OffsetY;
                int bottom = top + Panel.Height - 1;
                int first = ReversesRows ? bottom - _lastLine : top + _firstLine;
                Send(Dcs.PartialArea, Codes.Words(first, first + _lastLine - _firstLine));
                Send(Dcs.PartialMode);
            }
        }

        private void SendOutsidePartialMode(int opcode, params byte[] parameters)
        {
            SuspendPartialMode(true);
            Send(opcode, parameters);
            SuspendPartialMode(false);
        }

        private void SuspendPartialMode(bool suspend)
        {
            if (IsPartial && IsLimitedInPartialMode)
            {
                Send(suspend ? Dcs.NormalMode : Dcs.PartialMode);
            }
        }
    }
}
