namespace NfDisplayDrivers
{
    // Every image and every line of text comes through here, to be clipped and cut into tiles.
    public abstract partial class Surface
    {
        private readonly Tile _tile;

        /// <summary>As <see cref="TryCrop"/> on a ready surface, for a box with exclusive right and bottom edges.</summary>
        /// <returns>False if none of it is in view. The crop is then an earlier call's, and must not be used.</returns>
        internal bool TryCropBox(long left, long top, long right, long bottom)
        {
            if (top < ClipTop)
            {
                top = ClipTop;
            }

            if (bottom > ClipBottom)
            {
                bottom = ClipBottom;
            }

            if (top >= bottom)
            {
                return false;
            }

            if (left < ClipLeft)
            {
                left = ClipLeft;
            }

            if (right > ClipRight)
            {
                right = ClipRight;
            }

            if (left >= right)
            {
                return false;
            }

            CropLeft = (int)left;
            CropTop = (int)top;
            CropWidth = (int)(right - left);
            CropHeight = (int)(bottom - top);
            return true;
        }

        /// <summary>Fills the crop from an image, whose top left corner would be at (x, y) if all of it were drawn.</summary>
        internal virtual void Blit(Image image, long x, long y, Flip flip, int scale)
        {
            if (IsWatched && Ram != null)
            {
                NoteArea(CropLeft, CropTop, CropWidth, CropHeight);
            }

            image.Prepare(PixelOrder);
            Tile tile = _tile;
            tile.Flip = flip;
            int widest = Ram != null ? Image.LongestSide : (tile.Scratch = BorrowScratch()).Length;
            if (scale == 1 && flip == Flip.None && CropWidth <= widest)
            {
                tile.SourceX = (int)((tile.X = CropLeft) - x);
                tile.SourceY = (int)((tile.Y = CropTop) - y);
                tile.Columns = CropWidth;
                tile.Rows = CropHeight;
                tile.Across = tile.Down = 1;
                image.DrawTile(tile);
            }
            else
            {
                BlitInTiles(image, x, y, scale, widest);
            }

            tile.Scratch = null!;
        }

        // An enlarged pixel that the crop cuts makes a narrow or a low tile of its own.
        private void BlitInTiles(Image image, long x, long y, int scale, int widest)
        {
            Tile tile = _tile;
            int top = CropTop;
            int bottom = top + CropHeight;
            for (int left = CropLeft, right = left + CropWidth, columns, across; left < right; left += columns * across)
            {
                int room = right - left < widest ? right - left : widest;
                across = scale - (int)((left - x) % scale);
                if (across > room)
                {
                    across = room;
                }

                columns = across == scale ? room / scale : 1;
                int column = (int)((left - x) / scale);
                for (int at = top, rows, down; at < bottom; at += rows * down)
                {
                    down = scale - (int)((at - y) % scale);
                    if (down > bottom - at)
                    {
                        down = bottom - at;
                    }

                    rows = down == scale ? (bottom - at) / scale : 1;
                    int row = (int)((at - y) / scale);
                    tile.X = left;
                    tile.Y = at;
                    tile.SourceX = (tile.Flip & Flip.Horizontal) == 0 ? column : image.Columns - column - columns;
                    tile.SourceY = (tile.Flip & Flip.Vertical) == 0 ? row : image.Rows - row - rows;
                    tile.Columns = columns;
                    tile.Rows = rows;
                    tile.Across = across;
                    tile.Down = down;
                    image.DrawTile(tile);
                }
            }
        }
    }
}
