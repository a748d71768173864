using NfDisplayDrivers;

namespace Demo
{
    /// <summary>The sprite: a hot-air balloon, composed on a canvas so that it can have any size.</summary>
    internal static class Balloon
    {
        internal static Image Create(int radius)
        {
            int width = (2 * radius) + 1;
            int height = (3 * radius) + 1;
            int basket = radius / 4;
            int ropeTop = radius + (radius * 2 / 3);
            var canvas = new Canvas(width, height);
            canvas.Clear(Rgb565.Magenta);
            canvas.DrawLine(radius / 3, ropeTop, radius - basket, height - basket - 2, Theme.Faint);
            canvas.DrawLine(width - 1 - (radius / 3), ropeTop, radius + basket, height - basket - 2, Theme.Faint);
            canvas.FillCircle(radius, radius, radius, Theme.Hot);
            canvas.FillEllipse(radius, radius, radius * 5 / 8, radius, Theme.Text);
            canvas.FillEllipse(radius, radius, radius / 4, radius, Theme.Hot);
            canvas.FillRectangle(radius - basket, height - basket - 2, (2 * basket) + 1, basket + 2, Theme.Warm);
            canvas.Image.ColorKey = Rgb565.Magenta;
            return canvas.Image;
        }
    }
}
