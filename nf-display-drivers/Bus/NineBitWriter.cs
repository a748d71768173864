namespace NfDisplayDrivers
{
    /// <summary>Sends RGB565 pixels on a 3-wire bus.</summary>
    internal sealed class NineBitWriter : PixelWriter
    {
        private readonly DisplayBus _bus;
        private readonly ushort[] _color = new ushort[2];
        private int _remaining;

        internal NineBitWriter(DisplayBus bus) => _bus = bus;

        internal override void Fill(int color, int count)
        {
            _color[0] = (ushort)color;
            _bus.RepeatData(_color, 2, 2 * count);
            _bus.Finish();
        }

        internal override void Begin(int count) => _remaining = count;

        internal override void Write(ushort[] source, int offset, int count)
        {
            _bus.Data(source, offset, count);
            if ((_remaining -= count) == 0)
            {
                _bus.Finish();
            }
        }
    }
}
