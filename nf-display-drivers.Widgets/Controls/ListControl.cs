using System;
using NfDisplayDrivers.Widgets;

namespace NfDisplayDrivers.Controls
{
    /// <summary>Lets a <see cref="ScrollingList"/> be worked: a drag scrolls it by rows, and a tap chooses a line.</summary>
    public sealed class ListControl : Control
    {
        // A finger that has moved this many pixels up or down is dragging, and its lifting chooses nothing.
        private const int DragDistance = 8;
        private const int NoItem = -1;

        private readonly ScrollingList _list;
        private int _tapped;
        private int _grabbedRow;
        private int _grabbedFirst;
        private bool _isDragging;

        /// <summary>Takes charge of a list that lies on a backdrop. Move, hide and fill the list itself, as before.</summary>
        public ListControl(ScrollingList list)
            : base(BackdropOf(list), list.X, list.Y, list.Width, list.Height, DefaultColors.Accent) => _list = list;

        /// <summary>Your code for when the user has chosen the list's <see cref="ScrollingList.Selected"/> line.</summary>
        public Action? Chosen { get; set; }

        internal override bool IsAdjustable => true;

        private protected override bool HasPressedRim => true;

        internal override bool TakesInput()
        {
            if (X != _list.X || Y != _list.Y)
            {
                this.MoveTo(_list.X, _list.Y);
            }

            return _list.IsVisible && base.TakesInput();
        }

        internal override void Grab(int x, int y)
        {
            _tapped = _list.ItemAt(x, y);
            _grabbedRow = y;
            _grabbedFirst = _list.FirstInView;
            _isDragging = false;
        }

        internal override void Drag(int x, int y)
        {
            int rise = Numbers.Clamp((long)_grabbedRow - y, -Farthest, Farthest);
            _isDragging |= rise >= DragDistance || rise <= -DragDistance;
            if (_isDragging || !Covers(x, y))
            {
                _tapped = NoItem;
            }

            if (_isDragging)
            {
                int height = _list.RowHeight;
                Select(_list.Selected, _grabbedFirst + ((rise + ((rise < 0 ? -height : height) / 2)) / height));
            }
        }

        internal override bool Drop()
        {
            if (_tapped == NoItem || _tapped >= _list.Count)
            {
                return false;
            }

            Select(_tapped, _list.FirstInView);
            return true;
        }

        internal override Action? Click() => _list.Count > 0 ? Chosen : null;

        internal override void Adjust(int steps)
        {
            int line = Numbers.Clamp((long)_list.Selected + steps, 0, int.MaxValue);
            Select(line, _list.FirstAround(line));
        }

        private protected override void PaintFace(Surface band)
        {
        }

        private static Backdrop BackdropOf(ScrollingList list) =>
            (list ?? throw Require.Missing(nameof(list))).Backdrop
            ?? throw new ArgumentException("To be worked, a list has to be made on a Backdrop.");

        // The input sends the change, after any handler.
        private void Select(int line, int firstInView)
        {
            Backdrop!.OpenBatches++;
            try
            {
                _list.Show(line, firstInView);
            }
            finally
            {
                Backdrop.OpenBatches--;
            }
        }
    }
}
