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
            _range[0] = ByteOrder.Convert(first, Sink.Order);
            _range[1] = ByteOrder.Convert(last, Sink.Order);
            Unsettled = true;
            Link.WriteWords(_range);
            Unsettled = false;
        }
    }
}
