using System;

namespace NfDisplayDrivers
{
    internal delegate void WordTransfer(ushort[] words);

    /// <summary>The wires beside the SPI lines.</summary>
    internal enum ControlLine
    {
        Reset,
        DataCommand,
        Backlight,
        PanelSupply,
        Signal,
        ChipSelect,

        /// <summary>The module's supply, which is never a pin of ours.</summary>
        Power,
    }

    /// <summary>The hardware under a bus: transfers, pins and time. Tests replace it with a recorder.</summary>
    internal abstract class Link : IDisposable
    {
        /// <summary>The most bytes that an ESP32 takes at once.</summary>
        internal const int LongestTransfer = 16384;

        // Delegates that point straight at the framework's methods: a virtual method around each would double its cost.

        /// <summary>Sends a whole array, without allocating. Not for the portable platform.</summary>
        internal WordTransfer WriteWords = null!;

        /// <summary>Inverts D/C, without allocating.</summary>
        internal Action ToggleDataCommand = null!;

        internal readonly Platform Platform;

        /// <summary>The RAM for pixel buffers: a power of two.</summary>
        internal readonly int BufferBytes;

        internal readonly CommandFraming Framing;

        /// <summary>Whether sleep takes <see cref="ControlLine.Power"/> away.</summary>
        internal bool CutsPowerInSleep;

        private protected Link(Platform platform, int bufferBytes, CommandFraming framing = CommandFraming.Default)
        {
            Platform = platform;
            Framing = framing;
            while ((bufferBytes & (bufferBytes - 1)) != 0)
            {
                bufferBytes &= bufferBytes - 1;
            }

            BufferBytes = bufferBytes;
        }

        /// <summary>The length of a buffer for <see cref="WriteBytes"/>, and the most that it takes when portable.</summary>
        internal int ByteBufferLength => BufferBytes / 4;

        public abstract void Dispose();

        /// <summary>Sends at least one byte. The framework allocates for it.</summary>
        internal abstract void WriteBytes(byte[] bytes, int offset, int count);

        /// <summary>Slows the clock for <see cref="Exchange"/>, or throws why it cannot. The chip hears nothing of it.</summary>
        internal virtual void BeginReads() => throw new InvalidOperationException("Reading needs Wiring.RepliesOnMiso.");

        /// <summary>Follows <see cref="BeginReads"/>, also if that threw.</summary>
        internal virtual void EndReads()
        {
        }

        /// <summary>
        /// One full-duplex transfer as long as <paramref name="sent"/>. An ESP32 may store up to three bytes more.
        /// </summary>
        internal virtual void Exchange(byte[] sent, byte[] received) => BeginReads();

        internal abstract bool Has(ControlLine line);

        /// <summary>Drives a line if it is wired; high means lit, or powered. The framework allocates for it.</summary>
        internal abstract void Set(ControlLine line, bool high);

        /// <summary>
        /// Polls <see cref="ControlLine.Signal"/> until it has a level. The framework allocates for each look.
        /// Returns the milliseconds that are left of the time-out, or -1 if it ran out.
        /// </summary>
        internal abstract int WaitForSignal(bool high, int timeoutMilliseconds);

        /// <summary>Waits at least this long.</summary>
        internal abstract void Wait(int milliseconds);
    }
}
