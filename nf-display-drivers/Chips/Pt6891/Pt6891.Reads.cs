using System;
using Op = NfDisplayDrivers.Pt6891Op;

namespace NfDisplayDrivers
{
    public sealed partial class Pt6891
    {
        private const int RegisterBytes = 285;

        /// <summary>The COM line that is being scanned, from 0 to 95. Colour glass has three to a row.</summary>
        /// <remarks>Every read needs <see cref="Wiring.RepliesOnMiso"/>, with SDO on MISO, and allocates.</remarks>
        /// <exception cref="InvalidOperationException">
        /// Replies are not wired, or another device keeps an ESP32's bus too fast. The chip has been sent nothing.
        /// </exception>
        public int ReadScanline() => ReadRegister(Op.ReadScanline, 1)[0];

        /// <summary>Every register and table: 285 bytes, in the order of the datasheet's section 6.46.</summary>
        /// <inheritdoc cref="ReadScanline"/>
        public byte[] ReadRegisters() => ReadRegister(Op.ReadRegisters, RegisterBytes);

        /// <summary>
        /// Reads a rectangle of the RAM as RGB565, row by row. It has to lie on the screen; the clip does not count.
        /// </summary>
        /// <inheritdoc cref="ReadScanline"/>
        public void ReadPixels(int x, int y, int width, int height, ushort[] pixels)
        {
            CheckReadArea(x, y, width, height, pixels);
            try
            {
                BeginReads();
                SetArea(x, y, width, height);
                bool swapped = SwapsAxes;
                for (int line = 0; line < _endLine - _firstLine && _columns > 0; line++)
                {
                    ReadLine(_firstLine + line, pixels, swapped ? line : line * width, swapped ? width : 1);
                }

                EndChange();
            }
            finally
            {
                Link.EndReads();
            }
        }

        private byte[] ReadRegister(int opcode, int count)
        {
            try
            {
                BeginReads();
                byte[] reply = Read(opcode, count);
                EndChange();
                return reply;
            }
            finally
            {
                Link.EndReads();
            }
        }

        private void ReadLine(int line, ushort[] pixels, int to, int stride)
        {
            // At 1 bit, whole bytes are read.
            int skipped = _bitmap == null ? 0 : _firstColumn & 7;
            int columns = _bitmap == null ? _columns : (skipped + _columns + 7) & ~7;
            ColorDepth depth = ColorDepth;
            int bits = depth == ColorDepth.Rgb666 ? 24 : depth == ColorDepth.Rgb565 ? 16 : depth == ColorDepth.Gray64 ? 8 : 1;
            SetAddress(_firstColumn - skipped, RamRowOf(line), columns);
            Bus.Finish();
            byte[] reply = Read(Op.ReadRam, columns * bits / 8);
            for (int i = skipped; i < skipped + _columns; i++, to += stride)
            {
                int at = i * bits / 8;

                // A grey is one 6-bit level for all three channels.
                int step = bits / 24;
                pixels[to] = bits == 16 ? (ushort)((reply[at] << 8) | reply[at + 1])
                    : bits == 1 ? (ushort)(((reply[at] >> (i & 7)) & 1) * Rgb565.White)
                    : Rgb565.FromRgb((byte)(reply[at] << 2), (byte)(reply[at + step] << 2), (byte)(reply[at + step + step] << 2));
            }
        }

        // The reply follows at once: 9.6 shows no dummy clock.
        private byte[] Read(int opcode, int count) =>
            Bus.CarriesPlainWords ? Bus.Read(opcode, 0, count) : ReadOnThreeWires(opcode, count);

        // After a lone 9-bit command the transfer would run seven clocks past the reply, and nothing says what lies there.
        // Seven fillers in front make nine whole bytes.
        private byte[] ReadOnThreeWires(int opcode, int count)
        {
            const int CommandBytes = 9;
            DisplayBus bus = Bus;
            var sent = new byte[CommandBytes + count];
            for (int i = 0; i < 7; i++)
            {
                sent[i] |= (byte)(bus.Dialect.Filler >> (i + 1));
                sent[i + 1] = (byte)(bus.Dialect.Filler << (7 - i));
            }

            sent[CommandBytes - 1] = (byte)opcode;
            var received = new byte[sent.Length + 3];

            // This brings the bus back into step if an earlier call threw.
            WriteFramePulse();
            bus.Unsettled = true;
            Link.Exchange(sent, received);
            bus.Unsettled = false;

            var reply = new byte[count];
            Array.Copy(received, CommandBytes, reply, 0, count);
            return reply;
        }
    }
}
