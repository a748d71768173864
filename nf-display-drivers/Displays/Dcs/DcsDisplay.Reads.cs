namespace NfDisplayDrivers
{
    public abstract partial class DcsDisplay
    {
        private const int MostDummyClocks = 32;

        private int _pixelDummyClocks = 8;

        /// <summary>
        /// The clocks between the command and the first pixel of <see cref="ReadPixels"/>: 0 to 32. At first it is 8, or 9
        /// on an ST7735. The datasheets do not settle it; if a known colour reads back wrongly, try 8, 9 and 16.
        /// </summary>
        public int PixelReadDummyClocks
        {
            get => _pixelDummyClocks;
            set => _pixelDummyClocks = Codes.UpTo(value, MostDummyClocks, nameof(PixelReadDummyClocks));
        }

        /// <summary>The 24-bit ID. A module's maker may change it, and a GC9102 gives an ST7735's.</summary>
        /// <remarks>Every read needs <see cref="Wiring.RepliesOnMiso"/>, and allocates.</remarks>
        /// <exception cref="System.InvalidOperationException">
        /// Replies are not wired, or another device keeps an ESP32's bus too fast. The chip has been sent nothing.
        /// </exception>
        public int ReadId() => Read(RequireCommand(Dcs.ReadId), 3);

        /// <summary>The 32 bits of RDDST, numbered as in the datasheet.</summary>
        /// <inheritdoc cref="ReadId"/>
        public int ReadStatus() => Read(RequireCommand(Dcs.ReadStatus), 4);

        /// <summary>
        /// The chip's own view of its state. If it is not awake, it has lost power: call <see cref="Display.Restart"/>.
        /// </summary>
        /// <inheritdoc cref="ReadId"/>
        public DcsPowerMode ReadPowerMode() => (DcsPowerMode)Read(RequireCommand(Dcs.ReadPowerMode), 1);

        /// <summary>One of the other registers.</summary>
        /// <inheritdoc cref="ReadId"/>
        public byte ReadRegister(DcsRegister register) =>
            (register >= DcsRegister.AddressMode && register <= DcsRegister.SignalMode)
            || (register >= DcsRegister.Id1 && register <= DcsRegister.Id3)
                ? (byte)Read(RequireCommand((int)register), 1)
                : throw Require.Undefined((int)register, nameof(register));

        /// <summary>
        /// Reads a rectangle of the RAM as RGB565, row by row. It has to lie on the screen; clip and scrolling do not count.
        /// </summary>
        /// <inheritdoc cref="ReadId"/>
        public void ReadPixels(int x, int y, int width, int height, ushort[] pixels)
        {
            RequireCommand(Dcs.ReadRam);
            CheckReadArea(x, y, width, height, pixels);
            try
            {
                BeginReads();

                // The Sitronix chips are read at 18 bits only (ST7735R 10.1.23, ST7789H2 9.1.23).
                SendOutsidePartialMode(Dcs.PixelFormat, Codes.Bytes(EighteenBits));
                for (int row = 0; row < height && width > 0; row++)
                {
                    ReadRow(x, y + row, width, pixels, row * width);
                }

                WriteColorDepth();
                EndChange();
            }
            finally
            {
                Link.EndReads();
            }
        }

        /// <summary>Up to four bytes, the first one highest. More than one come after a dummy clock (ST7789H2 8.4.3).</summary>
        private protected int Read(int opcode, int count)
        {
            try
            {
                BeginReads();
                bool isOneId = opcode >= (int)DcsRegister.Id1;
                if (isOneId)
                {
                    SuspendPartialMode(true);
                }

                int value = 0;
                foreach (byte part in Bus.Read(opcode, count > 1 ? 1 : 0, count))
                {
                    value = (value << 8) | part;
                }

                if (isOneId)
                {
                    SuspendPartialMode(false);
                }

                EndChange();
                return value;
            }
            finally
            {
                Link.EndReads();
            }
        }

        // A window for each row, because a reply ends with its transfer.
        private void ReadRow(int x, int y, int width, ushort[] pixels, int to)
        {
            Bus.SelectArea(x + OriginX, y + OriginY, width, 1);
            Bus.Finish();
            byte[] reply = Bus.Read(Dcs.ReadRam, _pixelDummyClocks, 3 * width);
            for (int from = 0; from < reply.Length; from += 3)
            {
                pixels[to++] = Rgb565.FromRgb(reply[from], reply[from + 1], reply[from + 2]);
            }
        }
    }
}
