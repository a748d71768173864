namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// Hides, moves and removes parts, fields among them. Each change shows at once. Where a part without a backdrop was, its
    /// background colour stays.
    /// </summary>
    public static class PartPlacement
    {
        /// <summary>Hides a part, or brings it back. A hidden part remembers what it is told to show.</summary>
        public static void SetVisible(this ScreenPart part, bool isVisible)
        {
            Absence absence = Given(part).Absence;
            Place(part, part.Box.Left, part.Box.Top, isVisible ? absence & ~Absence.Hidden : absence | Absence.Hidden);
        }

        /// <summary>Moves the top left corner of a part's box.</summary>
        public static void MoveTo(this ScreenPart part, int x, int y) =>
            Place(part, ScreenPart.Near(x), ScreenPart.Near(y), Given(part).Absence);

        /// <summary>Hides a part for good, and lets its backdrop forget it.</summary>
        public static void Remove(this ScreenPart part) =>
            Place(part, Given(part).Box.Left, part.Box.Top, part.Absence | Absence.Removed);

        /// <summary>Puts a part on top of its backdrop's others, and marks it as changed.</summary>
        internal static void Raise(this ScreenPart part)
        {
            if (part.Above != null)
            {
                Backdrop backdrop = part.Backdrop!;
                Unlink(part, backdrop);
                backdrop.Highest = backdrop.Highest!.Above = part;
                part.Invalidate();
            }
        }

        /// <summary>Gives one part a place and its reasons for being absent.</summary>
        internal static void Change(ScreenPart part, int x, int y, Absence absence)
        {
            Claim box = part.Box;
            if (x != box.Left || y != box.Top || absence != part.Absence)
            {
                part.Backdrop?.Band.EnsureFree();
                box.IsIntact = false;
                if (part.Absence == Absence.None)
                {
                    Vacate(part, absence == Absence.None ? x : int.MaxValue, y);
                }

                if ((absence ^ part.Absence) >= Absence.Removed && part.Backdrop != null)
                {
                    Unlink(part, part.Backdrop);
                }

                box.Right += x - box.Left;
                box.Bottom += y - box.Top;
                box.Left = x;
                box.Top = y;
                part.Absence = absence;
            }

            if (absence == Absence.None)
            {
                part.Refresh();
            }
            else
            {
                part.Backdrop?.Send(null);
            }
        }

        private static ScreenPart Given(ScreenPart part) => part ?? throw Require.Missing(nameof(part));

        private static void Place(ScreenPart part, int x, int y, Absence absence)
        {
            if (part is Part widget)
            {
                widget.Place(x, y, absence);
            }
            else
            {
                Change(part, x, y, absence);
            }
        }

        // Gives up what the box will no longer cover once its corner is at a place.
        private static void Vacate(ScreenPart part, long x, int y)
        {
            Claim box = part.Box;
            if (part.Backdrop != null)
            {
                part.Backdrop.Mark(box.Left, box.Top, box.Right, box.Bottom);
                return;
            }

            Surface target = part.Target;
            int top = Numbers.Clamp(y, box.Top, box.Bottom);
            int bottom = Numbers.Clamp(y + part.Height, top, box.Bottom);
            int left = Numbers.Clamp(x, box.Left, box.Right);
            target.EnsureReady();
            target.FillBox(box.Left, box.Top, box.Right, top, part.Ground);
            target.FillBox(box.Left, top, left, bottom, part.Ground);
            target.FillBox(Numbers.Clamp(x + part.Width, left, box.Right), top, box.Right, bottom, part.Ground);
            target.FillBox(box.Left, bottom, box.Right, box.Bottom, part.Ground);
        }

        private static void Unlink(ScreenPart part, Backdrop backdrop)
        {
            ScreenPart? below = null;
            for (ScreenPart? each = backdrop.Lowest; each != part; each = each!.Above)
            {
                below = each;
            }

            if (below == null)
            {
                backdrop.Lowest = part.Above;
            }
            else
            {
                below.Above = part.Above;
            }

            backdrop.Highest = part.Above == null ? below : backdrop.Highest;
            backdrop.Cover = backdrop.Cover == part ? null : backdrop.Cover;
            part.Above = null;
        }
    }
}
