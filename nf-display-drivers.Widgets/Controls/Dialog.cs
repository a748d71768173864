using System;
using NfDisplayDrivers.Widgets;

namespace NfDisplayDrivers.Controls
{
    /// <summary>
    /// A card that opens on top of its backdrop's other parts. While it is open, only the controls that were added to it take
    /// input. It starts closed.
    /// </summary>
    public sealed class Dialog : Part
    {
        private const int Radius = 14;
        private const int Padding = 14;

        // Either the picture, or the other three.
        private readonly Image? _picture;
        private readonly TextStyle? _style;
        private readonly SmoothBrush? _brush;
        private string _text = string.Empty;

        private ScreenPart[] _parts = new ScreenPart[0];

        /// <summary>Makes a rounded card of <see cref="Part.Color"/>, with a text at its top.</summary>
        /// <param name="backdrop">What it lies on.</param>
        /// <param name="x">Its left edge.</param>
        /// <param name="y">Its top edge.</param>
        /// <param name="width">Its width.</param>
        /// <param name="height">Its height.</param>
        /// <param name="text">The text, which is wrapped.</param>
        /// <param name="style">The font, colour, scale and alignment, which are copied.</param>
        public Dialog(Backdrop backdrop, int x, int y, int width, int height, string text, TextStyle style)
            : this(Button.Checked(backdrop, text, style), x, y, width, height)
        {
            _text = text;
            _brush = new SmoothBrush();
            _style = style.Copy();
            _style.Transparent = true;
        }

        /// <summary>Makes a dialog that is a picture. One of the whole screen can show the page dimmed around the card.</summary>
        public Dialog(Backdrop backdrop, int x, int y, Image picture)
            : this(backdrop, x, y, (picture ?? throw Require.Missing(nameof(picture))).Width, picture.Height) =>
            _picture = picture;

        private Dialog(Backdrop backdrop, int x, int y, int width, int height)
            : base(backdrop, x, y, width, height, DefaultColors.Track) => Absence = Absence.Hidden;

        /// <summary>Whether it is open.</summary>
        public bool IsOpen => IsVisible;

        /// <summary>The card's text. A new one shows at the next repaint.</summary>
        public string Text
        {
            get => _text;
            set
            {
                _text = value ?? throw Require.Missing(nameof(value));
                Invalidate();
            }
        }

        /// <summary>Takes in controls and other parts of the same backdrop, which then come, go and move with it.</summary>
        public void Add(params ScreenPart[] parts)
        {
            foreach (ScreenPart part in parts ?? throw Require.Missing(nameof(parts)))
            {
                if (part == null || part.Backdrop != Backdrop || part is Dialog)
                {
                    throw new ArgumentException("A dialog takes parts of its own backdrop, and no other dialog.");
                }
            }

            var all = new ScreenPart[_parts.Length + parts.Length];
            Array.Copy(_parts, all, _parts.Length);
            Array.Copy(parts, 0, all, _parts.Length, parts.Length);
            _parts = all;
            if (IsOpen)
            {
                RaiseAll();
            }

            foreach (ScreenPart part in parts)
            {
                // One that is not on the screen yet needs no painting over.
                if (!IsOpen && !part.Box.IsIntact)
                {
                    part.Absence |= Absence.Hidden;
                }
                else
                {
                    part.SetVisible(IsOpen);
                }
            }
        }

        /// <summary>Shows it and its parts, in one pass.</summary>
        public void Open() => Place(X, Y, Absence & ~Absence.Hidden);

        /// <summary>Hides them, and paints what lay beneath.</summary>
        public void Close() => Place(X, Y, Absence | Absence.Hidden);

        internal override void Place(int x, int y, Absence absence)
        {
            int across = x - X;
            int down = y - Y;
            bool comesOrGoes = absence != Absence;
            if (comesOrGoes && absence == Absence.None)
            {
                RaiseAll();
            }

            Backdrop!.BeginBatch();
            try
            {
                PartPlacement.Change(this, x, y, absence);
                foreach (ScreenPart part in _parts)
                {
                    PartPlacement.Change(
                        part, Near(part.X + across), Near(part.Y + down),
                        comesOrGoes ? (part.Absence & ~Absence.Hidden) | absence : part.Absence);
                }
            }
            finally
            {
                Backdrop!.EndBatch();
            }
        }

        internal override bool Hides(Surface band) =>
            Absence == Absence.None && _picture is Image picture && picture is not AlphaImage
            && picture.ColorKey == Image.NoColorKey && Box.Top <= band.ClipTop && Box.Bottom >= band.ClipBottom
            && Box.Left <= band.ClipLeft && Box.Right >= band.ClipRight;

        /// <inheritdoc/>
        protected override void Paint(Surface band)
        {
            if (_picture != null)
            {
                band.DrawImage(X, Y, _picture);
                return;
            }

            // The border sets the card off from whatever lies behind it.
            _brush!.Color = Rgb565.Blend(Color, _style!.Color, 96);
            band.FillSmoothRoundedRectangle(X, Y, Width, Height, Radius, _brush);
            _brush.Color = Color;
            band.FillSmoothRoundedRectangle(X + 1, Y + 1, Width - 2, Height - 2, Radius - 1, _brush);
            band.DrawText(X + Padding, Y + Padding, Width - (2 * Padding), Height - (2 * Padding), _text, _style);
        }

        private void RaiseAll()
        {
            this.Raise();
            Backdrop!.Cover = this;
            foreach (ScreenPart part in _parts)
            {
                // Only now, since several dialogs may share a button.
                if (part is Control control)
                {
                    control.Owner = this;
                }

                part.Raise();
            }
        }
    }
}
