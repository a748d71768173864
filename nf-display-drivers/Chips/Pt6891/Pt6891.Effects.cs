using System;
using Op = NfDisplayDrivers.Pt6891Op;

namespace NfDisplayDrivers
{
    // What moves the picture without redrawing it (6.15-18, 6.37-38). Directions are taken to be the RAM's, before mirroring.
    public sealed partial class Pt6891
    {
        private const int ToTheEnd = -1;

        // GA[2:0], GV and GH of 6.16.
        private const int Sideways = 0;
        private const int Vertical = 1;
        private const int Diagonal = 2;
        private const int FadeOut = 3;
        private const int Blink = 4;
        private const int Zoom = 5;
        private const int Downwards = 0x08;
        private const int Rightwards = 0x10;

        // The running effect's parameters: mode, interval, first row and last row.
        private byte[]? _effect;

        // The layout that it was started in. It ends with that.
        private int _effectLayout;
        private int _panColumn;
        private int _panRow;

        /// <summary>
        /// Has the chip move the picture round and round, a pixel at each step. Along the glass's rows it takes in all 128
        /// columns of RAM. Like every effect, it runs until <see cref="StopEffect"/>, another effect or a change of rotation.
        /// </summary>
        /// <param name="stepX">-1 for leftwards, 1 for rightwards, or 0.</param>
        /// <param name="stepY">-1 for upwards, 1 for downwards, or 0 if <paramref name="stepX"/> is not.</param>
        /// <param name="framesPerStep">1 to 256.</param>
        /// <param name="first">The first line that takes part: a value of y, or of x at 90 and 270 degrees.</param>
        /// <param name="last">The last such line, or -1 for the screen's last.</param>
        /// <exception cref="ArgumentException">Some of the lines, but not all, lie across the seam of split glass.</exception>
        public void StartMarquee(int stepX, int stepY, int framesPerStep, int first = 0, int last = ToTheEnd)
        {
            Require.InRange(stepX, -1, 1, nameof(stepX));
            Require.InRange(stepY, -1, 1, nameof(stepY));
            if ((stepX | stepY) == 0)
            {
                throw new ArgumentException("stepX and stepY are both 0.");
            }

            int across = SwapsAxes ? stepY : stepX;
            int down = SwapsAxes ? stepX : stepY;
            int mode = down == 0 ? Sideways : across == 0 ? Vertical : Diagonal;
            StartEffect(mode | (across > 0 ? Rightwards : 0) | (down > 0 ? Downwards : 0), framesPerStep, first, last);
        }

        /// <summary>Has the chip dim the picture, a step at a time, until it is dark.</summary>
        /// <inheritdoc cref="StartMarquee" path="/param|/exception"/>
        public void StartFadeOut(int framesPerStep, int first = 0, int last = ToTheEnd) =>
            StartEffect(FadeOut, framesPerStep, first, last);

        /// <summary>Has the chip dim and brighten the picture, over and over.</summary>
        /// <inheritdoc cref="StartMarquee" path="/param|/exception"/>
        public void StartBlinking(int framesPerStep, int first = 0, int last = ToTheEnd) =>
            StartEffect(Blink, framesPerStep, first, last);

        /// <summary>Has the chip show each of the first half of the lines twice.</summary>
        /// <inheritdoc cref="StartMarquee" path="/param"/>
        /// <exception cref="ArgumentException">The lines lie across the seam of split glass.</exception>
        public void StartZoom(int first = 0, int last = ToTheEnd) => StartEffect(Zoom, 1, first, last);

        /// <summary>
        /// Ends the marquee, fade, blinking or zoom. The datasheet does not say what the RAM then holds, so redraw.
        /// </summary>
        public void StopEffect() => SetEffect(null);

        /// <summary>
        /// Shows the point (<paramref name="x"/>, <paramref name="y"/>) at the top left. The picture wraps round the whole RAM,
        /// which is black beyond the glass. Drawing goes on addressing the unpanned picture; a change of rotation ends panning.
        /// </summary>
        /// <exception cref="ArgumentException">It would move the rows of split glass, which would tear the picture.</exception>
        public void PanTo(int x, int y)
        {
            int row = (SwapsAxes ? x : y) % Panel.RamHeight;
            if (row != 0 && Panel.WrappedRows != 0)
            {
                throw new ArgumentException("Split glass pans only along its rows.");
            }

            BeginChange();
            _panColumn = (SwapsAxes ? y : x) & (Pt6891Spec.Columns - 1);
            _panRow = row < 0 ? row + Panel.RamHeight : row;
            WritePan();
            EndChange();
        }

        // Panning wraps at the RAM's end, so the band has to be all of the RAM.
        internal override bool TryStartBandScroll(int top, int height, int step)
        {
            if (SwapsAxes ? height != Pt6891Spec.Columns : height != Panel.RamHeight || Panel.WrappedRows != 0)
            {
                return false;
            }

            PanTo(0, 0);
            return true;
        }

        internal override void ScrollBandTo(int offset) => PanTo(0, offset);

        // If the display is blocked, whatever unblocks it sends this.
        internal override void StopBandScroll()
        {
            _panColumn = _panRow = 0;
            if (!Blocked)
            {
                PanTo(0, 0);
            }
        }

        private void StartEffect(int mode, int framesPerStep, int first, int last)
        {
            int lastLine = Panel.Height - 1;
            if (last == ToTheEnd)
            {
                last = lastLine;
            }

            int interval = Codes.Step(framesPerStep, 1, 256, 1, nameof(framesPerStep));
            Require.InRange(first, 0, lastLine, nameof(first));
            Require.InRange(last, first, lastLine, nameof(last));

            // All the lines are one ring wherever it starts, which suits every effect but zoom.
            bool isRing = last - first == lastLine && mode != Zoom;
            if (first < _seam && last >= _seam && !isRing)
            {
                throw Require.Invalid("The lines cross the seam of this split glass, before line {0}.", _seam);
            }

            int row = isRing ? _firstRow : RamRowOf(first);
            SetEffect(Codes.Bytes(mode, interval, row, row + last - first));
        }

        private void SetEffect(byte[]? effect)
        {
            BeginChange();
            _effect = effect;
            _effectLayout = LayoutVersion;
            WriteMotion();
            EndChange();
        }

        // An effect is stopped first: nothing says what a running one does when its settings change.
        private void WriteMotion()
        {
            WritePan();
            Send(Op.EffectOff);
            if (_effect is byte[] effect && _effectLayout == LayoutVersion)
            {
                Send(Op.EffectMode, effect[0]);
                Send(Op.EffectFrames, effect[1]);
                Send(Op.EffectRows, effect[2], effect[3]);
                Send(Op.EffectOn);
            }
        }

        private void WritePan()
        {
            SendParameter(Op.PanRow, _panRow);
            SendParameter(Op.PanColumn, _panColumn);
            Bus.Finish();
        }
    }
}
