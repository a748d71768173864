using System;

namespace NfDisplayDrivers
{
    /// <summary>The bus with a D/C pin, in 16-bit words, which is the only way that the framework does not allocate.</summary>
    internal sealed class FourWireWordBus : FourWireBus
    {
        private readonly ushort[] _word = new ushort[1];
        private readonly ushort[] _range = new ushort[2];
        private readonly ushort[] _setColumns;
        private readonly ushort[] _setRows;
        private readonly ushort[] _writeRam;
        private readonly int _order;

        internal FourWireWordBus(Link link, BusDialect dialect)
            : base(link, dialect)
        {
            _order = Sink.Order;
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
            _word[0] = (ushort)((value * _order) >> 8);
            Unsettled = true;
            Link.WriteWords(_word);
            Unsettled = false;
        }

        // Every run of every shape comes through here. Written out, it takes a third of the instructions of the base method.
        internal override void SelectArea(int x, int y, int width, int height)
        {
            if (Unsettled)
            {
                Settle();
            }

            Unsettled = true;
            Action toggle = Link.ToggleDataCommand;
            WordTransfer write = Link.WriteWords;
            if (x != AreaX || width != AreaWidth)
            {
                toggle();
                write(_setColumns);
                toggle();
                write(Range(AreaX = x, AreaWidth = width));
            }

            if (y != AreaY || height != AreaHeight)
            {
                toggle();
                write(_setRows);
                toggle();
                write(Range(AreaY = y, AreaHeight = height));
            }

            toggle();
            write(_writeRam);
            toggle();
            Unsettled = false;
        }

        private ushort[] Range(int first, int count)
        {
            if (Dialect.HasByteAddresses)
            {
                _word[0] = (ushort)((((first << 8) + first + count - 1) * _order) >> 8);
                return _word;
            }

            _range[0] = (ushort)((first * _order) >> 8);
            _range[1] = (ushort)(((first + count - 1) * _order) >> 8);
            return _range;
        }

        // The NOP goes first: after the opcode, it would end the command.
        private ushort Padded(int opcode) =>
            (ushort)(((((Dialect.Nop == BusDialect.None ? opcode : Dialect.Nop) << 8) | opcode) * _order) >> 8);
    }
}
