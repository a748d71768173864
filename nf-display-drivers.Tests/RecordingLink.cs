using System;
using NfDisplayDrivers;

namespace NFUnitTest
{
    /// <summary>
    /// Writes down what a chip would receive: <c>C2A</c> for command bytes, <c>D0001</c> for data, <c>W120</c> for a wait, and
    /// <c>R0</c>, <c>R1</c>, <c>L0</c>, <c>L1</c> for the levels of reset and the backlight. Of a long run of bytes it keeps the
    /// first few and the count, as in <c>DF800F800F800F800*200</c>, so that a whole screen fits a board's heap.
    /// </summary>
    internal sealed class RecordingLink : Link
    {
        private const string HexDigits = "0123456789ABCDEF";

        private readonly bool _threeWire;
        private readonly bool _hasReset;
        private readonly byte[] _first;
        private string _log = string.Empty;
        private int _count;
        private bool _isData = true;

        internal RecordingLink(Platform platform = Platform.Portable, bool threeWire = false, bool hasReset = true)
            : base(platform, 1024)
        {
            _threeWire = threeWire;
            _hasReset = hasReset;
            _first = new byte[threeWire ? 18 : 8];
            WriteWords = RecordWords;
            ToggleDataCommand = () => Set(ControlLine.DataCommand, !_isData);
        }

        /// <summary>Makes the next transfer throw.</summary>
        internal bool FailsOnce { get; set; }

        internal bool IsDisposed { get; private set; }

        public override void Dispose() => IsDisposed = true;

        internal Display Start(Panel panel)
        {
            Display display = panel.Spec.Create(panel, this);
            display.Restart();
            return display;
        }

        /// <summary>Starts a display and forgets the traffic of its start-up.</summary>
        internal Display Started(Panel panel)
        {
            Display display = Start(panel);
            Take();
            return display;
        }

        /// <summary>Returns the record and empties it.</summary>
        internal string Take()
        {
            EndRun();
            string log = _log.Trim();
            _log = string.Empty;
            return log;
        }

        internal override void WriteBytes(byte[] bytes, int offset, int count)
        {
            FailIfAsked();
            for (int i = 0; i < count && _count + i < _first.Length; i++)
            {
                _first[_count + i] = bytes[offset + i];
            }

            _count += count;
        }

        internal override bool Has(ControlLine line) =>
            line == ControlLine.DataCommand ? !_threeWire : line == ControlLine.Reset ? _hasReset : line == ControlLine.Backlight;

        internal override void Set(ControlLine line, bool high)
        {
            if (line == ControlLine.DataCommand)
            {
                EndRun();
                _isData = high;
            }
            else if (Has(line))
            {
                Note((line == ControlLine.Reset ? "R" : "L") + (high ? "1" : "0"));
            }
        }

        internal override int WaitForSignal(bool high, int timeoutMilliseconds) =>
            throw new InvalidOperationException("No signal pin is wired.");

        internal override void Wait(int milliseconds) => Note("W" + milliseconds);

        // An ESP32 sends a word's low byte first, an STM32 its high byte.
        private void RecordWords(ushort[] words)
        {
            if (Platform == Platform.Portable)
            {
                throw new InvalidOperationException("The portable platform has no word order.");
            }

            FailIfAsked();
            int shift = Platform == Platform.Esp32 ? 0 : 8;
            for (int i = 0; i < 2 * words.Length && _count + i < _first.Length; i++, shift ^= 8)
            {
                _first[_count + i] = (byte)(words[i / 2] >> shift);
            }

            _count += 2 * words.Length;
        }

        private void FailIfAsked()
        {
            if (FailsOnce)
            {
                FailsOnce = false;
                throw new InvalidOperationException("The transfer failed.");
            }
        }

        private void Note(string entry)
        {
            EndRun();
            _log += " " + entry;
        }

        private void EndRun()
        {
            if (_count == 0)
            {
                return;
            }

            char[] digits = new char[2 * (_count < _first.Length ? _count : _first.Length)];
            for (int i = 0; i < digits.Length; i++)
            {
                digits[i] = HexDigits[(_first[i / 2] >> (i % 2 == 0 ? 4 : 0)) & 15];
            }

            _log += (_isData ? " D" : " C") + new string(digits) + (_count > _first.Length ? "*" + _count : string.Empty);
            _count = 0;
        }
    }
}
