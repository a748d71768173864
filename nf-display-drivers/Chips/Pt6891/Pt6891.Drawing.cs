using System;
using Op = NfDisplayDrivers.Pt6891Op;

namespace NfDisplayDrivers
{
    // The chip has no window, only a starting point and a line length, and it cannot exchange its axes. So an area goes out in
    // pieces: at 90 and 270 degrees each of its rows is a piece one RAM column wide, and any piece ends at the seam of split
    // glass. A line is a row of the glass, counted in the direction in which the picture runs.
    public sealed partial class Pt6891
    {
        // A byte times this is the same in both halves of a word, so it is right in either word order.
        private const int Doubled = 0x0101;

        private readonly ushort[] _word = new ushort[1];

        // Only in 1-bit mode.
        private Pt6891Bitmap? _bitmap;

        // The glass's first RAM row; and the line that lies in it, or the glass's height if that is line 0.
        private int _firstRow;
        private int _seam;

        // The area.
        private int _firstColumn;
        private int _columns;
        private int _firstLine;
        private int _endLine;
        private int _leftInArea;

        // The piece.
        private int _column;
        private int _pieceColumns;
        private int _nextLine;
        private int _leftInPiece;

        // The line length that has been sent for this area, if any.
        private int _sentColumns;

        internal override void FillArea(int x, int y, int width, int height, int color)
        {
            SetArea(x, y, width, height);
            do
            {
                Pixels.Fill(color, OpenPiece());
            }
            while (_nextLine != _endLine);

            if (_bitmap != null)
            {
                SendBitmapOfArea();
            }
        }

        internal override void OpenArea(int x, int y, int width, int height)
        {
            SetArea(x, y, width, height);
            _leftInArea = width * height;
            _leftInPiece = 0;
            if (SwapsAxes && width > 1)
            {
                _pieceColumns = 1;
            }
        }

        internal override void WritePixels(ushort[] source, int offset, int count)
        {
            _leftInArea -= count;
            while (count > 0)
            {
                if (_leftInPiece == 0)
                {
                    Pixels.Begin(_leftInPiece = OpenPiece());
                }

                int run = count < _leftInPiece ? count : _leftInPiece;
                Pixels.Write(source, offset, run);
                _leftInPiece -= run;
                offset += run;
                count -= run;
            }

            if (_bitmap != null && _leftInArea == 0)
            {
                SendBitmapOfArea();
            }
        }

        // In 1-bit mode, setting the depth has sent a black bitmap.
        private protected override void ClearRam()
        {
            if (_bitmap == null)
            {
                Send(Op.EffectOff);
                _sentColumns = 0;
                StartWrite(0, 0, Pt6891Spec.Columns);
                Pixels.Fill(Rgb565.Black, Pt6891Spec.Columns * Panel.RamHeight);
                WriteMotion();
            }
        }

        private void SetArea(int x, int y, int width, int height)
        {
            if (IsWatched)
            {
                NoteArea(x, y, width, height);
            }

            bool swapped = SwapsAxes;
            _column = _firstColumn = swapped ? OriginY + y : OriginX + x;
            _pieceColumns = _columns = swapped ? height : width;
            _nextLine = _firstLine = swapped ? x : y;
            _endLine = _firstLine + (swapped ? width : height);
            _sentColumns = 0;
        }

        /// <summary>Readies the writer for the area's next piece, and returns the number of its pixels.</summary>
        private int OpenPiece()
        {
            if (_nextLine == _endLine)
            {
                _nextLine = _firstLine;
                _column++;
            }

            int row = RamRowOf(_nextLine);
            if (_bitmap != null)
            {
                _bitmap.MoveTo(_column, row, _pieceColumns);
            }
            else
            {
                StartWrite(_column, row, _pieceColumns);
            }

            return TakeLines() * _pieceColumns;
        }

        /// <summary>Moves on to the seam or to the area's end, and returns how many lines that was.</summary>
        private int TakeLines()
        {
            int first = _nextLine;
            _nextLine = first < _seam && _seam < _endLine ? _seam : _endLine;
            return _nextLine - first;
        }

        private int RamRowOf(int line) => _firstRow + line - _seam + (line < _seam ? Panel.Height : 0);

        // Widened to whole words, so that no odd byte is left for the bus.
        private void SendBitmapOfArea()
        {
            int column = _firstColumn & -16;
            int columns = (_firstColumn + _columns + 15 - column) & -16;
            for (_nextLine = _firstLine; _nextLine != _endLine;)
            {
                SendBitmap(column, RamRowOf(_nextLine), columns, TakeLines());
            }
        }

        private void SendBitmap(int column, int row, int columns, int rows)
        {
            _sentColumns = 0;
            StartWrite(column, row, columns);
            _bitmap!.Send(column, row, columns, rows);
        }

        // Every run of every shape comes through here. Written out for words, a pixel takes 421 instructions, not 651.
        private void StartWrite(int column, int row, int columns)
        {
            DisplayBus bus = Bus;
            if (bus is not FourWireWordBus)
            {
                SetAddress(column, row, columns);
                bus.Command(Op.WriteRam);
                return;
            }

            bus.Command(Op.Row);
            bus.Unsettled = true;
            Action toggle = Link.ToggleDataCommand;
            WordTransfer write = Link.WriteWords;
            ushort[] word = _word;
            word[0] = (ushort)(row * Doubled);
            write(word);
            toggle();
            word[0] = Op.Column * Doubled;
            write(word);
            toggle();
            word[0] = (ushort)(column * Doubled);
            write(word);
            if (columns != _sentColumns)
            {
                toggle();
                word[0] = Op.LineLength * Doubled;
                write(word);
                toggle();
                word[0] = (ushort)(TakeLineLength(columns) * Doubled);
                write(word);
            }

            toggle();
            word[0] = Op.WriteRam * Doubled;
            write(word);
            toggle();
            bus.Unsettled = false;
        }

        // The length is one step short (6.11).
        private int TakeLineLength(int columns) => (_sentColumns = columns) - (_bitmap == null ? 1 : 8);

        // Writing is not said to rewind the counters, so both are set each time.
        private void SetAddress(int column, int row, int columns)
        {
            SendParameter(Op.Row, row);
            SendParameter(Op.Column, column);
            if (columns != _sentColumns)
            {
                SendParameter(Op.LineLength, TakeLineLength(columns));
            }
        }

        /// <summary>
        /// A command with one parameter, without allocating. Where it has to fill a word, the parameter goes twice.
        /// </summary>
        private void SendParameter(int opcode, int value)
        {
            DisplayBus bus = Bus;
            bus.Command(opcode);
            if (bus is FourWireWordBus)
            {
                bus.Word(value * Doubled);
            }
            else
            {
                bus.HalfWord(value * Doubled);
            }
        }
    }
}
