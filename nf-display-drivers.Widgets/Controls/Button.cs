using System;
using NfDisplayDrivers.Widgets;

namespace NfDisplayDrivers.Controls
{
    /// <summary>A button. It is clicked when the finger that pressed it lifts while still on it.</summary>
    public sealed class Button : Control
    {
        private const int IconGap = 4;
        private const int BarHeight = 5;

        // Null if it has no face of its own.
        private readonly TextStyle? _style;
        private readonly ushort _textColor;
        private string _text = string.Empty;
        private Image? _icon;

        /// <summary>Makes a rounded button of <see cref="Part.Color"/>. Each side is from 16 to 4,096 pixels.</summary>
        /// <param name="backdrop">What it lies on.</param>
        /// <param name="x">Its left edge.</param>
        /// <param name="y">Its top edge.</param>
        /// <param name="width">Its width.</param>
        /// <param name="height">Its height.</param>
        /// <param name="text">What stands in its middle.</param>
        /// <param name="style">The font, colour and scale, which are copied.</param>
        public Button(Backdrop backdrop, int x, int y, int width, int height, string text, TextStyle style)
            : base(Checked(backdrop, text, style), x, y, width, height, DefaultColors.Accent)
        {
            _text = text;
            _textColor = style.Color;
            _style = style.Copy();
            _style.Transparent = true;
            _style.Alignment = TextAlignment.Center;
            _style.VerticalAlignment = VerticalAlignment.Middle;
        }

        /// <summary>
        /// Makes a button of a rectangle that the backdrop or another part already shows, which is quickest with a picture from
        /// flash. It draws only a bar of <see cref="Control.RimColor"/> at its top while it is pressed,
        /// and dims the rectangle while it is disabled.
        /// </summary>
        public Button(Backdrop backdrop, int x, int y, int width, int height)
            : base(backdrop, x, y, width, height, DefaultColors.Accent) => Absence = Absence.Blank;

        /// <summary>Your code for a click. It runs inside the <see cref="ControlInput"/>'s call.</summary>
        public Action? Clicked { get; set; }

        /// <summary>Its text. Only a button that was made with a text shows one.</summary>
        public string Text
        {
            get => _text;
            set
            {
                if ((value ?? throw Require.Missing(nameof(value))) != _text)
                {
                    _text = value;
                    Invalidate();
                }
            }
        }

        /// <summary>A picture above that text, or in the middle if the text is empty.</summary>
        public Image? Icon
        {
            get => _icon;
            set
            {
                if (value != _icon)
                {
                    _icon = value;
                    Invalidate();
                }
            }
        }

        private protected override bool HasFace => _style != null;

        internal override void Click() => Clicked?.Invoke();

        private protected override void MarkPress()
        {
            if (_style == null)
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
            TextStyle? style = _style;
            if (style == null)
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

            SmoothBrush face = BrushOf(IsPressed ? Rgb565.Blend(Color, _textColor, 72) : Color);
            band.FillSmoothRoundedRectangle(X, Y, Width, Height, CornerRadius, face);
            int middleX = X + (Width / 2);
            int middleY = Y + (Height / 2);
            if (_icon != null)
            {
                int below = _text.Length == 0 ? 0 : style.LineHeight + IconGap;
                band.DrawImage(middleX - (_icon.Width / 2), middleY - ((_icon.Height + below) / 2), _icon);
                middleY += (_icon.Height + IconGap) / 2;
            }

            style.Color = IsEnabled ? _textColor : Rgb565.Blend(_textColor, face.Color, 150);
            band.DrawText(middleX, middleY, _text, style);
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
