namespace NfDisplayDrivers
{
    /// <summary>
    /// The bus without a D/C pin, where each byte has a ninth bit in front. The firmware has no 9-bit transfers, so sixteen
    /// bytes are packed into nine words, and an operation is filled up to a whole group with commands that change nothing.
    /// With exact commands its end goes out in bytes instead.
    /// </summary>
    internal sealed class ThreeWireBus : DisplayBus
    {
        private const int GroupBytes = 16;

        internal readonly BytePacker Packer;

        private readonly ushort[] _word = new ushort[1];

        internal ThreeWireBus(Link link, BusDialect dialect)
            : base(link, dialect, BytePacker.GroupWords)
        {
            Packer = new BytePacker(this, 9);
        }

        internal override void Send(int opcode, byte[] parameters, int offset, int count)
        {
            FillAhead(1 + count);
            Packer.Put(opcode);
            Packer.PutData(parameters, offset, count);
            Finish();
        }

        internal override void SendPair(int first, int second)
        {
            FillAhead(2);
            Packer.Put(first);
            Packer.Put(second);
            Finish();
        }

        internal override void Command(int opcode)
        {
            SettleIfNeeded();
            Packer.Put(opcode);
        }

        internal override void Word(int value)
        {
            _word[0] = (ushort)value;
            Packer.PutWords(_word, 0, 1);
        }

        internal override void Data(byte[] bytes, int offset, int count) => Packer.PutData(bytes, offset, count);

        internal override void RepeatData(byte[] pattern, int period, int count) => Packer.PutRepeated(pattern, period, count);

        internal override void Finish()
        {
            if (IsExact)
            {
                Packer.FlushExactly();
                return;
            }

            Packer.Pad(Dialect.Filler);
            Packer.Flush();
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
            for (; bytes % GroupBytes != 0 && !IsExact; bytes++)
            {
                Packer.Put(Dialect.Filler);
            }
        }
    }
}
