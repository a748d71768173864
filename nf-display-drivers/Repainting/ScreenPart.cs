namespace NfDisplayDrivers
{
    /// <summary>
    /// Something on a screen that has a box, paints itself and tells what has changed: a field, a gauge or a part of your own.
    /// It repaints only what differs, each pixel in its final colour, and all of itself once it has been painted over.
    /// </summary>
    public abstract class ScreenPart
    {
        /// <summary>A part this far away is out of sight on any surface, and no sum of its coordinates overflows.</summary>
        internal const int Farthest = 1 << 20;

        internal readonly Surface Target;

        /// <summary>Null for a part that lies straight on its target.</summary>
        internal readonly Backdrop? Backdrop;

        internal readonly Claim Box;
        internal ScreenPart? Above;
        internal Absence Absence;

        /// <summary>Makes a part that is blank until its first <see cref="Repaint"/>, on top of any backdrop's others.</summary>
        internal ScreenPart(Surface surface, Backdrop? backdrop, Claim box, int x, int y, int width, int height)
        {
            Require.NotNull(surface, nameof(surface));
            Target = surface;
            Require.InRange(width, 1, Image.LongestSide, nameof(width));
            box.Right = (box.Left = Near(x)) + width;
            box.Bottom = (box.Top = Near(y)) + height;
            Box = box;
            Absence = Absence.Blank;
            surface.Watch();
            Backdrop = backdrop;
            if (backdrop != null)
            {
                box.Group = backdrop.Dirty;
                backdrop.Highest = backdrop.Highest == null ? backdrop.Lowest = this : backdrop.Highest.Above = this;
            }
        }

        /// <summary>The left edge of its box.</summary>
        public int X => Box.Left;

        /// <summary>The top edge of its box.</summary>
        public int Y => Box.Top;

        /// <summary>The width of its box.</summary>
        public int Width => Box.Right - Box.Left;

        /// <summary>The height of its box.</summary>
        public int Height => Box.Bottom - Box.Top;

        /// <summary>Whether it has been neither hidden nor removed.</summary>
        public bool IsVisible => Absence <= Absence.Blank;

        /// <summary>What a part without a backdrop leaves behind when it goes.</summary>
        internal virtual ushort Ground => Rgb565.Black;

        /// <summary>Marks all of it as changed, so that the next <c>Show</c> paints it whole.</summary>
        public void Invalidate()
        {
            Claim box = Box;
            if (Backdrop == null)
            {
                box.IsIntact = false;
            }

            MarkBox(box.Left, box.Top, box.Right, box.Bottom);
        }

        internal static int Near(int coordinate) => Numbers.Clamp(coordinate, -Farthest, Farthest);

        internal static Surface TargetOf(Backdrop backdrop) => (backdrop ?? throw Require.Missing(nameof(backdrop))).Target;

        /// <summary>Paints a part and those above it, as far as they reach into a band.</summary>
        internal static void PaintAll(ScreenPart? part, Surface band, int left, int top, int right, int bottom)
        {
            for (; part != null; part = part.Above)
            {
                Claim box = part.Box;
                if (part.Absence == Absence.None && box.Top < bottom && box.Bottom > top && box.Left < right && box.Right > left)
                {
                    // As bounds, so that a part's own clip rectangle cannot take it out of its box.
                    band.SetBounds(
                        band.FullWidth, band.FullHeight, box.Left > left ? box.Left : left, box.Top > top ? box.Top : top,
                        box.Right < right ? box.Right : right, box.Bottom < bottom ? box.Bottom : bottom);
                    part.Paint(band);
                }
            }
        }

        /// <summary>Whether it paints every pixel of a band opaquely.</summary>
        internal virtual bool Hides(Surface band) => false;

        /// <summary>Lets code outside the part call <see cref="Repaint"/>.</summary>
        internal void Refresh() => Repaint();

        /// <summary>
        /// Sends what has been marked as changed, or all of the part if it is not on the screen. With nothing to send it costs
        /// very little. Store the new state and mark it first: if the sending throws, the next repaint catches up.
        /// </summary>
        protected void Repaint()
        {
            Absence &= ~Absence.Blank;
            Claim box = Box;
            if (Backdrop != null)
            {
                Backdrop.Send(Absence == Absence.None ? box : null);
            }
            else if (Absence == Absence.None)
            {
                Target.EnsureReady();
                if (!box.IsIntact)
                {
                    Target.Revoke(box.Left, box.Top, box.Right, box.Bottom, null);
                    Target.Grant(box);
                    PaintStraight(box.Left, box.Top, box.Right, box.Bottom);
                }
            }
        }

        /// <summary>Draws the part as it is now. It runs once a band, and must not change this part or any other.</summary>
        /// <param name="band">It has the target's coordinates, holds what lies under the part, and is clipped to its box.</param>
        protected abstract void Paint(Surface band);

        /// <summary>Paints each pixel of the target's crop once. It is how a part without a backdrop is painted.</summary>
        private protected virtual void PaintCrop(Surface target)
        {
        }

        /// <summary>Marks a box as changed, as far as it lies in the part. Right and bottom edges are exclusive.</summary>
        internal void MarkBox(int left, int top, int right, int bottom)
        {
            Claim box = Box;
            Backdrop? backdrop = Backdrop;
            if (left < box.Left)
            {
                left = box.Left;
            }

            if (top < box.Top)
            {
                top = box.Top;
            }

            if (right > box.Right)
            {
                right = box.Right;
            }

            if (bottom > box.Bottom)
            {
                bottom = box.Bottom;
            }

            if (!box.IsIntact || left >= right || top >= bottom)
            {
                return;
            }

            if (backdrop == null)
            {
                PaintStraight(left, top, right, bottom);
            }
            else if (backdrop.IsSuspended || backdrop.Band.IsBusy)
            {
                box.IsIntact = false;
            }
            else
            {
                backdrop.Mark(left, top, right, bottom);
            }
        }

        // Other claims are left alone: those in this box ended when all of it was painted.
        private void PaintStraight(int left, int top, int right, int bottom)
        {
            Surface target = Target;
            Box.IsIntact = false;
            target.EnsureReady();
            bool isWatched = target.IsWatched;
            try
            {
                target.IsWatched = false;
                if (target.TryCropBox(left, top, right, bottom))
                {
                    PaintCrop(target);
                }
            }
            finally
            {
                target.IsWatched = isWatched;
            }

            // Recovery from a fault may have wiped the picture, and so ended the claim.
            Box.IsIntact = Box.Next != null && target.Reaches(Box);
        }
    }
}
