namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// An image with alpha in flash. Each strip has a piece of runs and, but in an icon, a piece of colours. The format is in
    /// docs/formats.md.
    /// </summary>
    internal sealed class FlashAlphaImage : AlphaImage
    {
        internal const int RowStartsField = 2;

        private const int NoStrip = -1;

        private readonly ImageMap _map;
        private readonly int _stripHeight;
        private int _strip = NoStrip;

        internal FlashAlphaImage(ImageMap map, bool isIcon)
            : base(map.Words[ImageMap.WidthField], map.Words[ImageMap.HeightField], null!, isIcon ? null : new ushort[0], null!)
        {
            _map = map;
            _stripHeight = map.Words[ImageMap.StripHeightField];
            if (isIcon)
            {
                Tint = map.Words[ImageMap.TintField];
            }
        }

        internal int Frame => _map.Frame;

        internal override void Prepare(int order)
        {
            LetGo();
            base.Prepare(order);
        }

        internal override void Seek(int row)
        {
            if (row / _stripHeight != _strip)
            {
                ushort[] map = _map.Words;
                int entry = map[ImageMap.StripsField + (row / _stripHeight)];
                Runs = (byte[])_map.Pieces.Get(map[entry + 1]);
                Rgb = IsIcon ? Rgb : ImageMap.InOrder(_map.Pieces.Get(map[entry + ImageMap.EntryLength + 1]), Order);
                _strip = row / _stripHeight;
            }

            row %= _stripHeight;
            NextRun = (Runs[2 * row] << 8) | Runs[(2 * row) + 1];
            NextColor = IsIcon ? 0 : Rgb![RowStartsField + row];
        }

        internal override void DrawTile(Tile tile)
        {
            base.DrawTile(tile);
            LetGo();
        }

        // Between draws only the cache may keep a piece in RAM.
        private void LetGo()
        {
            _strip = NoStrip;
            Runs = null!;
            Rgb = IsIcon ? Rgb : null;
        }
    }
}
