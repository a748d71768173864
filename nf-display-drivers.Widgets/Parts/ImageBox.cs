namespace NfDisplayDrivers.Widgets
{
    /// <summary>A place on a backdrop for a picture that can be exchanged, such as a weather symbol.</summary>
    public sealed class ImageBox : ScreenPart
    {
        private Image? _image;
        private int _look;

        /// <summary>Makes an empty box, and draws nothing yet.</summary>
        public ImageBox(Backdrop backdrop, int x, int y, int width, int height)
            : base(TargetOf(backdrop), backdrop, new Claim(), x, y, width, Part.Side(height, nameof(height)))
        {
        }

        /// <summary>
        /// Shows an image in the middle of the box, which cuts off a larger one; null shows none. It notices an animation's
        /// new frame and an icon's new tint. After drawing on a canvas that it shows, or changing an image's palette or key, call
        /// <see cref="ScreenPart.Invalidate()"/> first.
        /// </summary>
        public void Show(Image? image)
        {
            int frame = image is PatchedImage opaque ? opaque.Frame : image is FlashAlphaImage soft ? soft.Frame : 0;
            int look = (frame << 16) | (image is AlphaImage { IsIcon: true } ? image.Tint : 0);
            if (image != _image || look != _look)
            {
                MarkImage();
                _look = look;
                _image = image;
                MarkImage();
            }

            Repaint();
        }

        /// <inheritdoc/>
        protected override void Paint(Surface band)
        {
            if (_image != null)
            {
                band.DrawImage(LeftOf(_image), TopOf(_image), _image);
            }
        }

        private void MarkImage()
        {
            if (_image != null)
            {
                MarkBox(LeftOf(_image), TopOf(_image), LeftOf(_image) + _image.Width, TopOf(_image) + _image.Height);
            }
        }

        private int LeftOf(Image image) => X + ((Width - image.Width) / 2);

        private int TopOf(Image image) => Y + ((Height - image.Height) / 2);
    }
}
