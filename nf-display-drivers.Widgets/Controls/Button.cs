using System;
using NfDisplayDrivers.Widgets;

namespace NfDisplayDrivers.Controls
{
    /// <summary>A button. It is clicked when the finger that pressed it lifts while still on it.</summary>
    public sealed class Button : Control
    {
        private const int BarHeight = 5;

        // Null if the backdrop shows it.
        private readonly ButtonFace? _face;

        /// <summary>Makes a rounded button of <see cref="Part.Color"/>. Each side is from 16 to 4,096 pixels.</summary>
        /// <param name="backdrop">What it lies on.</param>
        /// <param name="x">Its left edge.</param>
        /// <param name="y">Its top edge.</param>
        /// <param name="width">Its width.</param>
        /// <param name="height">Its height.</param>
        /// <param name="text">What stands in its middle.</param>
        /// <param name="style">The font, colour and scale, which are copied.</param>
        public Button(Backdrop backdrop, int x, int y, int width, int height, string text, TextStyle style)
            : base(Checked(backdrop, text, style), x, y, width, height, DefaultColors.Accent) =>
            _face = new ButtonFace(text, style);

        /// <summary>
        /// Makes a button of a rectangle that the backdrop or another part already shows, which is quickest with a picture from
        /// flash. It draws only a bar of <see cref="Control.RimColor"/> at its top while it is pressed,
        /// and dims the rectangle while it is disabled.
        /// </summary>
        public Button(Backdrop backdrop, int x, int y, int width, int height)
            : base(backdrop, x, y, width, height, DefaultColors.Accent) => Absence = Absence.Blank;

        /// <summary>Your code for a click. It runs inside the <see cref="ControlInput"/>'s call.</summary>
        public Action? Clicked { get; set; }

        /// <summary>Its text. Only a button that was made with a text can be given one, or an icon.</summary>
        public string Text
        {
            get => _face == null ? string.Empty : _face.Text;
            set
            {
                if ((value ?? throw Require.Missing(nameof(value))) != Face.Text)
                {
                    Face.Text = value;
                    MarkIfLost(Box);
                    Invalidate();
                }
            }
        }

        /// <summary>A picture above that text, or in the middle if the text is empty.</summary>
        public Image? Icon
        {
            get => _face?.Icon;
            set
            {
                if (value != Face.Icon)
                {
                    Face.Icon = value;
                    MarkIfLost(Box);
                    Invalidate();
                }
            }
        }

        private protected override bool HasFace => _face != null;

        private ButtonFace Face => _face ?? throw new InvalidOperationException("Make the button with a text and a style.");

        internal override Action? Click() => Clicked;

        private protected override void MarkPress()
        {
            if (_face == null)
            {
                MarkBox(Box.Left + (Width / 4), Box.Top, Box.Right - (Width / 4), Box.Top + BarHeight);
            }
            else
            {
                Invalidate();
            }
        }

        private protected override void PaintFace(Surface band)
        {
            if (_face == null)
            {
                if (!IsEnabled)
                {
                    Dim(band);
                }
                else if (IsPressed)
                {
                    band.FillSmoothRoundedRectangle(
                        X + (Width / 4), Y, Width - (2 * (Width / 4)), BarHeight, BarHeight, BrushOf(RimColor));
                }

                return;
            }

            SmoothBrush brush = BrushOf(IsPressed ? Rgb565.Blend(Color, _face.TextColor, 72) : Color);
            band.FillSmoothRoundedRectangle(X, Y, Width, Height, CornerRadius, brush);
            _face.Paint(band, X + (Width / 2), Y + (Height / 2), Rgb565.Blend(_face.TextColor, brush.Color, IsEnabled ? 0 : 150));
        }

        /// <summary>For use before the base constructor, which puts a part on its backdrop.</summary>
        internal static Backdrop Checked(Backdrop backdrop, string text, TextStyle style) =>
            text == null ? throw Require.Missing(nameof(text)) : style == null ? throw Require.Missing(nameof(style)) : backdrop;

        // Every other row in black halves the light, at a fraction of the cost of blending.
        private void Dim(Surface band)
        {
            int radius = Numbers.Clamp(CornerRadius, 0, (Width < Height ? Width : Height) / 2);
            for (int y = band.ClipTop + ((band.ClipTop - Box.Top) & 1); y < band.ClipBottom; y += 2)
            {
                int rise = (int)Numbers.Max(Numbers.Max(Box.Top + radius - y, y + 1 + radius - Box.Bottom), 0);
                int reach = radius;
                while ((reach * reach) + (rise * rise) > radius * radius)
                {
                    reach--;
                }

                band.FillBox(Box.Left + radius - reach, y, Box.Right - radius + reach, y + 1, Rgb565.Black);
            }
        }
    }
}
