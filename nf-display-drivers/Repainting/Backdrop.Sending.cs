namespace NfDisplayDrivers
{
    // From a dirty box to the target. Right and bottom edges are exclusive.
    public sealed partial class Backdrop
    {
        /// <summary>Notes that a box has to be painted again.</summary>
        internal void Mark(int left, int top, int right, int bottom)
        {
            if (left < 0)
            {
                left = 0;
            }

            if (top < 0)
            {
                top = 0;
            }

            if (right > Target.FullWidth)
            {
                right = Target.FullWidth;
            }

            if (bottom > Target.FullHeight)
            {
                bottom = Target.FullHeight;
            }

            if (left < right && top < bottom && !IsSuspended)
            {
                Band.EnsureFree();
                Dirty.Add(left, top, right, bottom);
            }
        }

        /// <summary>Sends all that is dirty, and with it all of a part's box unless that is intact.</summary>
        internal void Send(Claim? box)
        {
            if (IsSuspended || (box == null && Dirty.End == 0))
            {
                return;
            }

            Surface target = Target;
            Band.EnsureFree();
            MarkIfLost(box);
            if (OpenBatches == 0 && target.Blocked)
            {
                // Recovery may wipe the picture.
                target.Unblock();
                MarkIfLost(box);
            }

            if (OpenBatches > 0 || Dirty.End == 0)
            {
                return;
            }

            bool isWatched = target.IsWatched;
            target.IsWatched = false;
            Band.IsBusy = true;
            try
            {
                for (; Dirty.End > 0; Dirty.End -= DirtyBoxes.Stride)
                {
                    SendBox(target, Dirty.Edges, Dirty.End - DirtyBoxes.Stride);
                }
            }
            finally
            {
                Band.IsBusy = false;
                target.IsWatched |= isWatched;
            }
        }

        private void MarkIfLost(Claim? box)
        {
            if (box != null && !box.IsIntact)
            {
                Mark(box.Left, box.Top, box.Right, box.Bottom);
                Target.Grant(box);
            }
        }

        private void SendBox(Surface target, ushort[] edges, int at)
        {
            int left = edges[at];
            int top = edges[at + 1];
            int right = edges[at + 2];
            int bottom = edges[at + 3];

            // Where the clip rectangle keeps a change from the target, this backdrop's own parts are out of date too.
            bool isInView = target.TryCropBox(left, top, right, bottom);
            bool isWhole = isInView && target.CropWidth == right - left && target.CropHeight == bottom - top;
            target.Revoke(left, top, right, bottom, isWhole ? Dirty : null);
            if (!isInView)
            {
                return;
            }

            right = (left = target.CropLeft) + target.CropWidth;
            bottom = (top = target.CropTop) + target.CropHeight;

            // What the band holds is about to be painted over, so its bytes need no exchange.
            Canvas band = Band.Canvas;
            band.Image.Order = band.PixelOrder = target.PixelOrder;

            // A row may also be too wide for the band, once the target has been turned.
            int columns = Numbers.Clamp(right - left, 1, Numbers.Clamp(WidestPass, 1, band.InkRow.Length));
            for (int rows = BandPixels / columns; top < bottom; edges[at + 1] = (ushort)(top += rows))
            {
                if (rows > bottom - top)
                {
                    rows = bottom - top;
                }

                for (int x = left; x < right; x += columns)
                {
                    int width = right - x < columns ? right - x : columns;
                    band.StandInFor(target, x, top, width, rows);
                    ScreenPart? lowest = Cover;
                    if (lowest == null || !lowest.Hides(band))
                    {
                        lowest = Lowest;
                        band.FillArea(x, top, width, rows, Color);
                        Handler?.Invoke(band);
                    }

                    ScreenPart.PaintAll(lowest, band, x, top, x + width, top + rows);
                    target.OpenArea(x, top, width, rows);
                    target.WritePixels(band.Ram!, 0, width * rows);
                }
            }
        }
    }
}
