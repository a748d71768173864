namespace NfDisplayDrivers
{
    /// <summary>
    /// The bus with a D/C pin, in plain bytes. D/C rests high and is low only while a command goes out,
    /// so whatever else happens, pixels are not taken for commands.
    /// </summary>
    internal class FourWireBus : DisplayBus
    {
        private readonly byte[] _bytes = new byte[4];
        private bool _mayBeReplying;

        internal FourWireBus(Link link, BusDialect dialect)
            : base(link, dialect, 1)
        {
        }

        internal override void Send(int opcode, byte[] parameters, int offset, int count)
        {
            SendOpcode(opcode);
            if (count > 0)
            {
                Link.WriteBytes(parameters, offset, count);
            }
        }

        internal override void SendPair(int first, int second)
        {
            SendOpcode(first);
            SendOpcode(second);
        }

        internal override void Command(int opcode) => SendOpcode(opcode);

        internal override void Word(int value)
        {
            _bytes[0] = (byte)(value >> 8);
            _bytes[1] = (byte)value;
            SendBytes(2);
        }

        internal override void Data(ushort[] words, int offset, int count) => Sink.Write(words, offset, count);

        internal override void HalfWord(int word)
        {
            _bytes[0] = (byte)(ByteOrder.Convert(word, Sink.Order) >> 8);
            SendBytes(1);
        }

        internal override void RepeatData(ushort[] pattern, int period, int count)
        {
            int words = count / 2;
            if (words <= pattern.Length)
            {
                Sink.Write(pattern, 0, words);
            }
            else
            {
                Sink.Repeat(pattern, period, words);
            }

            if (count % 2 != 0)
            {
                HalfWord(pattern[words % period]);
            }
        }

        // D/C stays low: it cannot change within a transfer, and the chip is talking, not listening.
        internal override byte[] Read(int opcode, int dummyClocks, int count)
        {
            SettleIfNeeded();
            Unsettled = _mayBeReplying = true;
            Link.ToggleDataCommand();
            byte[] reply = Exchange(opcode, 8, dummyClocks, count);
            Link.ToggleDataCommand();
            Unsettled = _mayBeReplying = false;
            return reply;
        }

        private protected override void Settle()
        {
            Link.Set(ControlLine.DataCommand, true);
            base.Settle();
            if (_mayBeReplying)
            {
                // A failed read can leave CS low, and then the chip misses the next transfer.
                SendOpcode(Dialect.Filler);
                _mayBeReplying = false;
            }
        }

        // All four bytes in one transfer.
        private protected override void SendAddresses(int first, int last)
        {
            byte[] bytes = _bytes;
            bytes[0] = (byte)(first >> 8);
            bytes[1] = (byte)first;
            bytes[2] = (byte)(last >> 8);
            bytes[3] = (byte)last;
            SendBytes(4);
        }

        private void SendBytes(int count)
        {
            Unsettled = true;
            Link.WriteBytes(_bytes, 0, count);
            Unsettled = false;
        }

        private void SendOpcode(int opcode)
        {
            SettleIfNeeded();
            _bytes[0] = (byte)opcode;
            Unsettled = true;
            Link.ToggleDataCommand();
            Link.WriteBytes(_bytes, 0, 1);
            Link.ToggleDataCommand();
            Unsettled = false;
        }
    }
}
