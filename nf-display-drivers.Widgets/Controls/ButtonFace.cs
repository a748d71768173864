namespace NfDisplayDrivers.Controls
{
    /// <summary>A button's text and icon. They are apart so that a button without them takes less RAM.</summary>
    internal sealed class ButtonFace
    {
        private const int IconGap = 4;

        internal readonly ushort TextColor;
        internal string Text;
        internal Image? Icon;

        private readonly TextStyle _style;

        internal ButtonFace(string text, TextStyle style)
        {
            Text = text;
            TextColor = style.Color;
            _style = style.Copy();
            _style.Transparent = true;
            _style.Alignment = TextAlignment.Center;
            _style.VerticalAlignment = VerticalAlignment.Middle;
        }

        internal void Paint(Surface band, int middleX, int middleY, ushort textColor)
        {
            if (Icon is Image icon)
            {
                int below = Text.Length == 0 ? 0 : _style.LineHeight + IconGap;
                band.DrawImage(middleX - (icon.Width / 2), middleY - ((icon.Height + below) / 2), icon);
                middleY += (icon.Height + IconGap) / 2;
            }

            _style.Color = textColor;
            band.DrawText(middleX, middleY, Text, _style);
        }
    }
}
