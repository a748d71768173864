using System;

namespace NfDisplayDrivers
{
    /// <summary>The bus with a D/C pin, in 16-bit words, which is the only way that the framework does not allocate.</summary>
    internal class FourWireWordBus : FourWireBus
    {
        private readonly ushort[] _word = new ushort[1];
        private readonly ushort[] _range = new ushort[2];
        private readonly ushort[] _setColumns;
        private readonly ushort[] _setRows;
        private readonly ushort[] _writeRam;
        private readonly int _order;
        private readonly bool _hasByteAddresses;

        internal FourWireWordBus(Link link, BusDialect dialect)
            : base(link, dialect)
        {
            _order = Sink.Order;
            _hasByteAddresses = dialect.HasByteAddresses;
            _setColumns = new[] { Padded(dialect.SetColumns) };
            _setRows = new[] { Padded(dialect.SetRows) };
            _writeRam = new[] { Padded(dialect.WriteRam) };
        }

        internal override void Command(int opcode)
        {
            SettleIfNeeded();
            _word[0] = Padded(opcode);
            Unsettled = true;
            Link.ToggleDataCommand();
            Link.WriteWords(_word);
            Link.ToggleDataCommand();
            Unsettled = false;
        }

        internal override void Word(int value)
        {
            _word[0] = ByteOrder.Convert(value, _order);
            Unsettled = true;
            Link.WriteWords(_word);
            Unsettled = false;
        }

        // Every run of every shape comes through here. Written out, it takes 127 instructions where the base method takes 340.
        internal override void SelectArea(int x, int y, int width, int height)
        {
            if (Unsettled)
            {
                Settle();
            }

            Unsettled = true;
            Action toggle = Link.ToggleDataCommand;
            WordTransfer write = Link.WriteWords;
            ushort[] range = _range;
            if (x != AreaX || width != AreaWidth)
            {
                AreaX = x;
                AreaWidth = width;
                range[0] = (ushort)((x * _order) >> 8);
                range[1] = (ushort)(((x + width - 1) * _order) >> 8);
                toggle();
                write(_setColumns);
                toggle();
                write(_hasByteAddresses ? RangeAsBytes() : range);
            }

            if (y != AreaY || height != AreaHeight)
            {
                AreaY = y;
                AreaHeight = height;
                range[0] = (ushort)((y * _order) >> 8);
                range[1] = (ushort)(((y + height - 1) * _order) >> 8);
                toggle();
                write(_setRows);
                toggle();
                write(_hasByteAddresses ? RangeAsBytes() : range);
            }

            toggle();
            write(_writeRam);
            toggle();
            Unsettled = false;
        }

        // Each address is below 256, so exchanging the first one's bytes moves it to the free half of the last one's word.
        private ushort[] RangeAsBytes()
        {
            _word[0] = (ushort)(ByteOrder.Convert(_range[0], ByteOrder.Swapped) | _range[1]);
            return _word;
        }

        // The NOP goes first: after the opcode, it would end the command.
        private ushort Padded(int opcode) =>
            ByteOrder.Convert(((Dialect.Nop == BusDialect.None ? opcode : Dialect.Nop) << 8) | opcode, _order);
    }
}
