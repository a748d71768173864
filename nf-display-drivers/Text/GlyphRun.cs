namespace NfDisplayDrivers
{
    /// <summary>
    /// A row of glyphs posing as an image that is background wherever there is no glyph. A surface then does for text what it
    /// does for images: clipping, scale, and sending a dozen characters in one transfer.
    /// </summary>
    internal sealed partial class GlyphRun : Image
    {
        // A strip narrower than this is not worth a window of its own.
        private const int NarrowestStrip = 4;

        // These four are the style's, unless the borrower of the layout changes them.
        internal TextStyle Style = null!;
        internal int Color;
        internal int Paper;
        internal bool InkOnly;

        private ushort[] _glyphs = null!;
        private int _first;
        private int _end;
        private int _indent;

        // The first glyph that can reach into the strip, and its pen.
        private int _cursor;
        private int _cursorX;

        internal GlyphRun()
            : base(0, 0)
        {
        }

        /// <summary>Names the entries to paint next, and how far from the left edge their pen starts.</summary>
        internal void Hold(ushort[] glyphs, int first, int end, int indent)
        {
            _glyphs = glyphs;
            _first = first;
            _end = end;
            _indent = indent;
        }

        /// <summary>Paints the columns from <paramref name="left"/> up to <paramref name="right"/> of a line.</summary>
        internal void Paint(Surface surface, long left, long right, long y, int scale)
        {
            if (surface.TryCropBox(left, y, right, y + (Style.Face.Height * scale)))
            {
                surface.Blit(this, left, y, Flip.None, scale);
            }
        }

        internal void Forget()
        {
            Style = null!;
            _target = null!;
            _tile = null!;
        }

        internal override void Prepare(int order) => Order = order;

        internal override void Read(int x, int y, int columns, int rows, ushort[] buffer, int to, int stride)
        {
            Words.FillBlock(buffer, to, columns, rows, stride, Style.Shades.Colors[0]);
            DrawGlyphs(y, rows, buffer, to, stride, 1);
        }

        internal override bool TryReadWide(Tile tile, int y, int rows, ushort[] buffer, int to, int stride)
        {
            if (Style.Face.Bits != 1 || tile.Across > WidestRunPixel)
            {
                return false;
            }

            Words.FillBlock(buffer, to, tile.Columns * tile.Across, rows, stride, Style.Shades.Colors[0]);
            DrawGlyphs(y, rows, buffer, to, stride, tile.Across);
            return true;
        }

        internal override void DrawTile(Tile tile)
        {
            Begin(tile);
            Surface surface = tile.Surface;
            int across = tile.Across;
            int passes = across * tile.Down;
            if (surface.Ram != null && (passes == 1 || (InkOnly && Style.Face.Bits != 1)))
            {
                if (!InkOnly)
                {
                    surface.FillArea(tile.X, tile.Y, tile.Columns, tile.Rows, Paper);
                }

                // Each pixel of an enlarged one blends with its own background, so there is a pass for each.
                for (int stride = surface.RamStride; --passes >= 0;)
                {
                    int to = tile.Origin + (passes % across) + (passes / across * stride);
                    DrawGlyphs(tile.SourceY, tile.Rows, surface.Ram, to, stride * tile.Down, across);
                }
            }
            else if (_onPicture)
            {
                DrawGlyphs(tile.SourceY, tile.Rows, null, 0, 0, across);
            }
            else
            {
                DrawStrips(tile);
            }
        }

        // Readies the colours, and finds the first glyph.
        private void Begin(Tile tile)
        {
            Font font = Style.Face;
            Shades shades = Style.Shades;
            ushort[]? ram = tile.Surface.Ram;
            int ink = ByteOrder.Convert(Color, Order);
            _tile = tile;
            _cursor = _first;
            _cursorX = _indent;
            PassGlyphsBefore(tile.SourceX - font.Reach);
            if (font.Bits == 1 && (InkOnly || tile.Across > 1 || font.Reach != 0))
            {
                Words.Fill(_ink, 0, tile.Across == 1 ? 8 : _ink.Length, ink);
            }

            if (!(_onPicture = InkOnly && (ram != null || font.Bits == 1)))
            {
                shades.Mix(ink, ByteOrder.Convert(Paper, Order), Order, InkOnly);
                shades.PaintPatterns();
            }
            else if (font.Bits != 1)
            {
                // Most pictures are one colour where their text is. Over the colour in the middle, shades replace blending.
                int middle = (tile.Columns * tile.Across / 2) + (tile.Rows * tile.Down / 2 * tile.Surface.RamStride);
                shades.Mix(ink, ram![tile.Origin + middle], Order, false);
            }
        }

        // A display gets strips of the line's whole height. They look each glyph up once, where rows would do it often.
        private void DrawStrips(Tile tile)
        {
            int rest = tile.Columns;
            int most = tile.Surface.Ram != null ? rest : tile.Scratch.Length / tile.Across / tile.Down / tile.Rows;
            while (true)
            {
                tile.Columns = rest <= most ? rest : StripWidth(most, rest);
                if (InkOnly)
                {
                    SendInk(tile);
                }
                else
                {
                    base.DrawTile(tile);
                }

                if ((rest -= tile.Columns) == 0)
                {
                    return;
                }

                tile.X += tile.Columns * tile.Across;
                PassGlyphsBefore((tile.SourceX += tile.Columns) - Style.Face.Reach);
            }
        }

        private void PassGlyphsBefore(int column)
        {
            Font font = Style.Face;
            for (int next; _cursorX < column && _cursor < _end && (next = _cursorX + font.AdvanceOf(_glyphs[_cursor])) <= column;)
            {
                _cursorX = next;
                _cursor++;
            }
        }

        // As many whole glyphs as fit, or else one.
        private int StripWidth(int most, int rest)
        {
            Font font = Style.Face;
            int edge = _cursorX - _tile.SourceX;
            for (int i = _cursor, next; i < _end; i++, edge = next)
            {
                if ((next = edge + font.AdvanceOf(_glyphs[i])) > most && edge >= NarrowestStrip)
                {
                    break;
                }
            }

            return edge < NarrowestStrip || edge > rest - NarrowestStrip ? rest : edge;
        }

        // Smooth text on a display: each row is drawn on the colour that stands for blank, and searched for its ink.
        private void SendInk(Tile tile)
        {
            ushort[] scratch = tile.Scratch;
            int blank = Style.Shades.Colors[0];
            int across = tile.Across;
            int width = tile.Columns * across;
            for (int row = 0, y = tile.Y, rowsAtOnce = scratch.Length / width; row < tile.Rows; row++, y += tile.Down)
            {
                int origin = row % rowsAtOnce * width;
                if (origin == 0)
                {
                    Read(0, tile.SourceY + row, tile.Columns, Numbers.Clamp(tile.Rows - row, 1, rowsAtOnce), scratch, 0, width);
                }

                if (across > 1)
                {
                    Words.Stretch(scratch, origin, tile.Columns, across);
                }

                for (int i = origin, end = origin + width; i < end; i += across)
                {
                    if (scratch[i] != blank)
                    {
                        int start = i;
                        while ((i += across) < end && scratch[i] != blank)
                        {
                        }

                        Blitter.SendRow(tile.Surface, tile.X + start - origin, y, tile.Down, scratch, start, i - start);
                    }
                }
            }
        }
    }
}
