using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// The only transfer that does not allocate sends a whole array. So there is an array, a rung, for each power of two,
    /// and any length goes out as the rungs of its set bits. The two below the top one would take over a third of the RAM to
    /// save a transfer or two, so they are left out, and the next is sent several times.
    /// </summary>
    internal sealed class WordLadder : WordSink
    {
        // The powers of two up to 2^11 all leave different remainders, so this finds a rung without a loop over the bits.
        private const int Slots = 13;

        // Lines and outlines are mostly runs up to this long. Each such length has an array for fills, and takes one transfer.
        private const int LongestRun = 8;

        private const int ShortestMiddle = 128;

        private readonly Link _link;
        private readonly ushort[][] _runs = new ushort[LongestRun + 1][];
        private readonly ushort[][] _rungs = new ushort[Slots][];
        private readonly ushort[] _bottom;
        private readonly ushort[] _middle;
        private readonly int _unit;
        private ushort[] _top;

        // Every rung up to this length holds Color.
        private int _filled;

        internal WordLadder(Link link, int unit)
        {
            _link = link;
            _unit = unit;
            Order = link.Platform == Platform.Esp32 ? ByteOrder.Swapped : ByteOrder.Plain;

            // Packed groups leave the top rung no use as the scratch buffer, so there it is shorter, and no rung is left out.
            int scratchLength = link.BufferBytes / 4;
            long longest = unit == 1 ? Numbers.Max(scratchLength / 8, ShortestMiddle) : scratchLength / 4;
            _bottom = _middle = _rungs[1] = new ushort[unit];
            for (int units = 2; units * unit <= longest; units *= 2)
            {
                _middle = _rungs[units % Slots] = new ushort[units * unit];
            }

            _top = new ushort[unit == 1 ? scratchLength : 2 * _middle.Length];
            for (int length = 2; length <= LongestRun; length++)
            {
                _runs[length] = new ushort[length];
            }

            Scratch = unit == 1 ? _top : new ushort[scratchLength];
        }

        internal override void Shorten()
        {
            if (_top == Scratch && _top.Length == Wiring.DefaultBufferBytes / 4)
            {
                Scratch = _top = new ushort[2 * ShortestMiddle];
                Color = NoColor;
            }
        }

        internal override void Fill(int color, int count)
        {
            if (color != Color)
            {
                Color = color;
                _filled = 1;
                _bottom[0] = ByteOrder.Convert(color, Order);
            }

            if (count == 1)
            {
                _link.WriteWords(_bottom);
                return;
            }

            if (count <= LongestRun)
            {
                ushort[] run = _runs[count];
                if (run[0] != _bottom[0])
                {
                    if (_filled < LongestRun)
                    {
                        FillRungsUpTo(LongestRun);
                    }

                    Array.Copy(_rungs[LongestRun], 0, run, 0, count);
                }

                _link.WriteWords(run);
                return;
            }

            WordTransfer write = _link.WriteWords;
            ushort[][] rungs = _rungs;
            if (count >> 1 >= _filled)
            {
                FillRungsUpTo(count);
            }

            if (count >= _middle.Length)
            {
                // Two at a time, since counting costs nearly as much as sending.
                ushort[] rung = _top;
                for (int both = 2 * rung.Length; count >= both; count -= both)
                {
                    write(rung);
                    write(rung);
                }

                for (; count >= _middle.Length; count -= rung.Length)
                {
                    write(rung = count >= rung.Length ? rung : _middle);
                }
            }

            for (; count != 0; count &= count - 1)
            {
                write(rungs[(count & -count) % Slots]);
            }
        }

        internal override void Write(ushort[] source, int offset, int count)
        {
            WordTransfer write = _link.WriteWords;

            // A whole array, such as a band or a canvas, needs no rung.
            if (count == source.Length && count <= Link.LongestTransfer / 2)
            {
                write(source);
                return;
            }

            Color = NoColor;
            ushort[] rung = _top;
            for (; count >= _middle.Length; rung = _middle)
            {
                for (int length = rung.Length; count >= length; count -= length, offset += length)
                {
                    Array.Copy(source, offset, rung, 0, length);
                    write(rung);
                }
            }

            for (int units = count / _unit; units != 0; units &= units - 1)
            {
                rung = _rungs[(units & -units) % Slots];
                Array.Copy(source, offset, rung, 0, rung.Length);
                write(rung);
                offset += rung.Length;
            }
        }

        internal override void Repeat(ushort[] pattern, int period, int count)
        {
            Color = NoColor;
            ushort[] top = _top;
            int length = top.Length;
            Array.Copy(pattern, 0, top, 0, period);
            Words.Repeat(top, 0, period, count < length ? count : length);
            for (int rest = length % period; count >= length; count -= length)
            {
                _link.WriteWords(top);
                if (rest != 0)
                {
                    // Moves the pattern on to where it left off.
                    Array.Copy(top, rest, top, 0, length - rest);
                    Array.Copy(top, length - rest - period, top, length - rest, rest);
                }
            }

            Write(top, 0, count);
        }

        private void FillRungsUpTo(int count)
        {
            ushort[][] rungs = _rungs;
            int middle = _middle.Length;
            int length = _filled;
            ushort[] below = rungs[length % Slots];
            for (int half = (count < middle ? count : middle) >> 1; length <= half;)
            {
                ushort[] rung = rungs[(length + length) % Slots];
                Array.Copy(below, 0, rung, 0, length);
                Array.Copy(below, 0, rung, length, length);
                below = rung;
                length += length;
            }

            int top = _top.Length;
            if (count >= top && length < top)
            {
                Array.Copy(_middle, 0, _top, 0, middle);
                Words.Repeat(_top, 0, middle, length = top);
            }

            _filled = length == middle ? top / 2 : length;
        }
    }
}
