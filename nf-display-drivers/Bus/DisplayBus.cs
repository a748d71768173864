using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// Frames commands and data for a chip. An operation starts with <see cref="Send"/>, <see cref="Command"/> or
    /// <see cref="SelectArea"/>; after the last two it ends with <see cref="Finish"/>, or with pixels from a
    /// <see cref="PixelWriter"/>.
    /// </summary>
    internal abstract class DisplayBus
    {
        internal readonly Link Link;
        internal readonly WordSink Sink;
        internal readonly BusDialect Dialect;

        /// <summary>Whether RGB565 pixels can go to <see cref="Sink"/> as they are.</summary>
        internal readonly bool CarriesPlainWords;

        /// <summary>Whether nothing may be added to a command.</summary>
        internal readonly bool IsExact;

        /// <summary>
        /// Set during an operation. Found set, the last one threw, and neither D/C nor the chip's window is known.
        /// </summary>
        internal bool Unsettled;

        // The window that the chip holds, so that an unchanged half is not sent again. A size of 0 matches nothing.
        private protected int AreaX;
        private protected int AreaY;
        private protected int AreaWidth;
        private protected int AreaHeight;

        // Made when it is first needed, since few programs have an array so long.
        private byte[]? _piece;

        /// <summary>Every transfer of the bus's <see cref="Sink"/> is a multiple of <paramref name="unit"/> words.</summary>
        private protected DisplayBus(Link link, BusDialect dialect, int unit)
        {
            Link = link;
            Dialect = dialect;
            Sink = link.Platform == Platform.Portable ? new ByteSink(link, unit) : new WordLadder(link, unit);
            CarriesPlainWords = unit == 1;
            IsExact = IsExactOn(link, dialect);
        }

        /// <summary>The <see cref="ByteOrder"/> that <see cref="Data"/> takes.</summary>
        internal int DataOrder => CarriesPlainWords ? Sink.Order : ByteOrder.Plain;

        internal static DisplayBus For(Link link, BusDialect dialect) =>
            !link.Has(ControlLine.DataCommand) ? new ThreeWireBus(link, dialect)
            : link.Platform == Platform.Portable ? new FourWireBus(link, dialect)
            : IsExactOn(link, dialect) ? new ExactCommandBus(link, dialect)
            : dialect.NeedsWholeWindow ? new WholeWindowWordBus(link, dialect)
            : new FourWireWordBus(link, dialect);

        /// <summary>A whole command for start-up and settings. Nothing follows it on the wire, and it may allocate.</summary>
        internal abstract void Send(int opcode, byte[] parameters, int offset, int count);

        /// <summary>As <see cref="Send"/>, for two commands without parameters that nothing may come between.</summary>
        internal abstract void SendPair(int first, int second);

        /// <summary>Starts a command without allocating. It may be padded as the <see cref="Dialect"/> says.</summary>
        internal abstract void Command(int opcode);

        /// <summary>Two parameter bytes, the high one first, straight after a command or another word.</summary>
        internal abstract void Word(int value);

        /// <summary>Data, two bytes a word, in <see cref="DataOrder"/>.</summary>
        internal abstract void Data(ushort[] words, int offset, int count);

        /// <summary>The first byte of such a word, as the last of the data. On a 4-wire bus it allocates.</summary>
        internal abstract void HalfWord(int word);

        /// <summary>
        /// As <see cref="Data"/>: <paramref name="count"/> bytes that repeat after <paramref name="period"/>, which is three at
        /// most. The pattern is filled with them, and has that many words or two, whichever is more.
        /// </summary>
        internal abstract void RepeatData(ushort[] pattern, int period, int count);

        /// <summary>Sends whatever is still held back.</summary>
        internal virtual void Finish()
        {
        }

        /// <summary>
        /// Sends a read command and returns its reply. It allocates, and belongs after <see cref="Link.BeginReads"/>.
        /// </summary>
        internal abstract byte[] Read(int opcode, int dummyClocks, int count);

        /// <summary>Sets the window, in RAM addresses, and starts a write to it.</summary>
        internal virtual void SelectArea(int x, int y, int width, int height)
        {
            BusDialect dialect = Dialect;
            SettleIfNeeded();
            if (dialect.NeedsWholeWindow)
            {
                ForgetAreaUnlessItIs(x, y, width, height);
            }

            if (x != AreaX || width != AreaWidth)
            {
                SendRange(dialect.SetColumns, x, x + width - 1);
                AreaX = x;
                AreaWidth = width;
            }

            if (y != AreaY || height != AreaHeight)
            {
                SendRange(dialect.SetRows, y, y + height - 1);
                AreaY = y;
                AreaHeight = height;
            }

            Command(dialect.WriteRam);
        }

        /// <summary>
        /// Sends data as it is, on a bus that <see cref="CarriesPlainWords"/>. The framework allocates for each transfer.
        /// </summary>
        internal void WriteManyBytes(byte[] bytes, int offset, int count)
        {
            Link link = Link;

            // The firmware keeps a span's start and an array's length in signed 16 bits.
            bool isDirect = bytes.Length <= short.MaxValue;
            int length = isDirect && link.Platform != Platform.Portable ? Link.LongestTransfer : link.ByteBufferLength;
            for (; count > 0; count -= length, offset += length)
            {
                if (length > count)
                {
                    length = count;
                }

                if (isDirect)
                {
                    link.WriteBytes(bytes, offset, length);
                }
                else
                {
                    Array.Copy(bytes, offset, _piece ??= new byte[link.ByteBufferLength], 0, length);
                    link.WriteBytes(_piece, 0, length);
                }
            }
        }

        /// <summary>To be called after anything that may have changed the chip's window.</summary>
        internal void ForgetArea() => AreaWidth = AreaHeight = 0;

        private protected void SettleIfNeeded()
        {
            if (Unsettled)
            {
                Settle();
            }
        }

        private protected void ForgetAreaUnlessItIs(int x, int y, int width, int height)
        {
            if (x != AreaX || y != AreaY || width != AreaWidth || height != AreaHeight)
            {
                ForgetArea();
            }
        }

        /// <summary>
        /// Command and reply in one transfer, since CS rises after each. A chip that does not reply hears fillers after the
        /// command, or on three wires data. Fewer than eight clocks are left over after the reply.
        /// </summary>
        private protected byte[] Exchange(int opcode, int commandBits, int dummyClocks, int count)
        {
            int skipped = commandBits + dummyClocks;
            byte[] sent = new byte[((skipped + 7) / 8) + count];
            sent[1] = (byte)(commandBits == 8 || Dialect.Filler == 0 ? Dialect.Filler : 0xFF);
            Words.Repeat(sent, 1, 1, sent.Length - 1);
            sent[0] = (byte)(opcode >> (commandBits - 8));
            sent[1] = (byte)((opcode << (16 - commandBits)) | (sent[1] >> (commandBits - 8)));
            byte[] received = new byte[sent.Length + 3];
            Link.Exchange(sent, received);

            byte[] reply = new byte[count];
            for (int i = 0, from = skipped / 8; i < count; i++, from++)
            {
                reply[i] = (byte)(((received[from] << 8) | received[from + 1]) >> (8 - (skipped % 8)));
            }

            return reply;
        }

        private protected virtual void Settle()
        {
            ForgetArea();
            Unsettled = false;
        }

        /// <summary>The parameters of a range whose addresses take two bytes each.</summary>
        private protected virtual void SendAddresses(int first, int last)
        {
            Word(first);
            Word(last);
        }

        private static bool IsExactOn(Link link, BusDialect dialect) =>
            link.Framing == CommandFraming.Default ? dialect.PrefersExactCommands : link.Framing == CommandFraming.Exact;

        private void SendRange(int opcode, int first, int last)
        {
            Command(opcode);
            if (Dialect.HasByteAddresses)
            {
                Word((first << 8) | last);
            }
            else
            {
                SendAddresses(first, last);
            }
        }
    }
}
