namespace NfDisplayDrivers
{
    /// <summary>The bus with a D/C pin, with commands in plain bytes. A range fills two words, so it need not allocate.</summary>
    internal sealed class ExactCommandBus : FourWireBus
    {
        private readonly ushort[] _range = new ushort[2];

        internal ExactCommandBus(Link link, BusDialect dialect)
            : base(link, dialect)
        {
        }

        private protected override void SendAddresses(int first, int last)
        {
            _range[0] = (ushort)((first * Sink.Order) >> 8);
            _range[1] = (ushort)((last * Sink.Order) >> 8);
            Unsettled = true;
            Link.WriteWords(_range);
            Unsettled = false;
        }
    }
}
