namespace NfDisplayDrivers
{
    /// <summary>
    /// The bus without a D/C pin, where each byte has a ninth bit in front. The firmware has no 9-bit transfers, so sixteen
    /// bytes are packed into nine words, and an operation is filled up to a whole group with commands that change nothing.
    /// With exact commands its end goes out in bytes instead.
    /// </summary>
    internal sealed class ThreeWireBus : DisplayBus
    {
        private readonly BytePacker _packer;
        private readonly byte[] _pattern = new byte[3];

        internal ThreeWireBus(Link link, BusDialect dialect)
            : base(link, dialect, BytePacker.GroupWords)
        {
            _packer = new BytePacker(this);
        }

        internal override void Send(int opcode, byte[] parameters, int offset, int count)
        {
            FillAhead(1 + count);
            _packer.Put(opcode);
            for (int i = 0; i < count; i++)
            {
                _packer.Put(BytePacker.DataBit | parameters[offset + i]);
            }

            Finish();
        }

        internal override void SendPair(int first, int second)
        {
            FillAhead(2);
            _packer.Put(first);
            _packer.Put(second);
            Finish();
        }

        internal override void Command(int opcode)
        {
            SettleIfNeeded();
            _packer.Put(opcode);
        }

        internal override void Word(int value) => _packer.PutWord(value);

        internal override void Data(ushort[] words, int offset, int count) => _packer.PutWords(words, offset, count);

        internal override void HalfWord(int word) => _packer.Put(BytePacker.DataBit | (word >> 8));

        internal override void RepeatData(ushort[] pattern, int period, int count)
        {
            byte[] bytes = _pattern;
            bytes[0] = (byte)(pattern[0] >> 8);
            bytes[1] = (byte)pattern[0];
            bytes[2] = (byte)(pattern[1] >> 8);
            _packer.PutRepeated(bytes, period, count);
        }

        internal override void Finish()
        {
            if (IsExact)
            {
                _packer.FlushExactly();
                return;
            }

            _packer.Pad(Dialect.Filler);
            _packer.Flush();
        }

        internal override byte[] Read(int opcode, int dummyClocks, int count)
        {
            SettleIfNeeded();
            Unsettled = true;
            byte[] reply = Exchange(opcode, 9, dummyClocks, count);
            Unsettled = false;
            return reply;
        }

        // A failed transfer can leave CS low in the middle of a word. Eight ones are less than a word, or they end that one as
        // data or as an odd opcode; either way CS then rises, and the chip is in step again.
        private protected override void Settle()
        {
            Link.WriteBytes(new byte[] { 0xFF }, 0, 1);
            base.Settle();
        }

        // In front, because a command such as sleep-out must be followed by silence.
        private void FillAhead(int bytes)
        {
            SettleIfNeeded();
            Finish();
            for (; bytes % BytePacker.GroupBytes != 0 && !IsExact; bytes++)
            {
                _packer.Put(Dialect.Filler);
            }
        }
    }
}
