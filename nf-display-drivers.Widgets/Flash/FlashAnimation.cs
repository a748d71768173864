namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// The frames of an animation that stays in flash or in a file, as <c>nfdisplay image --in-flash</c> writes it. Set
    /// <see cref="Frame"/>, draw <see cref="Image"/>, and wait for <see cref="Delay"/>.
    /// </summary>
    public sealed class FlashAnimation
    {
        private readonly ImageMap _map;

        internal FlashAnimation(PieceSource source, FlashCache cache)
        {
            _map = new ImageMap(source ?? throw Require.Missing(nameof(source)), cache);
            int kind = _map.Words[ImageMap.KindField];
            Image = kind == ImageMap.Opaque ? new PatchedImage(_map) : new FlashAlphaImage(_map, kind == ImageMap.Icon);
        }

        /// <summary>The one image, which always shows the present <see cref="Frame"/>.</summary>
        public Image Image { get; }

        /// <summary>How many frames there are: 1 for a still picture.</summary>
        public int FrameCount => _map.Words[ImageMap.FrameCountField];

        /// <summary>The present frame, from 0. Each is a whole picture, so they can be shown in any order.</summary>
        public int Frame
        {
            get => _map.Frame;
            set
            {
                if (value < 0 || value >= FrameCount)
                {
                    throw Require.OutOfRange(value, 0, FrameCount - 1, nameof(Frame));
                }

                if (value != _map.Frame)
                {
                    _map.Words = (ushort[])_map.Pieces.Get(value);
                    _map.Frame = value;
                    Image.Spans?.Forget();
                }
            }
        }

        /// <summary>For how many milliseconds the present frame is to be shown: 0 for a still picture.</summary>
        public int Delay => _map.Words[ImageMap.DelayField];

        /// <inheritdoc cref="FlashImage.FromPieces"/>
        public static FlashAnimation FromPieces(PieceSource source) => new(source, FlashCache.Shared);

        /// <inheritdoc cref="FlashImage.FromReader"/>
        public static FlashAnimation FromReader(ImageReader reader) => FromPieces(PieceFile.Open(reader, PieceFile.ImageKind));
    }
}
