namespace NfDisplayDrivers
{
    // How parts learn that they have been painted over.
    public abstract partial class Surface
    {
        /// <summary>Whether areas must be reported to <see cref="NoteArea"/>. Parts clear it while they paint.</summary>
        internal bool IsWatched;

        /// <summary>The band that this surface's backdrops share. It goes when the last of them does.</summary>
        internal System.WeakReference? SharedBand;

        // The head of the ring. Its own box is one that no claim reaches into, so most areas need no walk round the ring.
        private Claim? _free;

        /// <summary>Records that a box shows its owner's picture.</summary>
        internal void Grant(Claim claim)
        {
            Claim free = _free!;
            if (claim.Next == null)
            {
                claim.Next = free.Next;
                free.Next = claim;
            }

            free.Right = 0;
            claim.IsIntact = true;
        }

        /// <summary>Sets aside the RAM for claims, before the first is granted.</summary>
        internal void Watch()
        {
            if (_free == null)
            {
                _free = new Claim();
                _free.Next = _free;
                IsWatched = true;
            }
        }

        /// <summary>Whether the clip rectangle holds all that the surface does of a box.</summary>
        internal bool Reaches(Claim box) =>
            (ClipLeft == 0 || ClipLeft <= box.Left) && (ClipRight == FullWidth || ClipRight >= box.Right)
            && (ClipTop == 0 || ClipTop <= box.Top) && (ClipBottom == FullHeight || ClipBottom >= box.Bottom);

        /// <summary>Reports an area that is about to be painted.</summary>
        internal void NoteArea(int x, int y, int width, int height)
        {
            Claim free = _free!;
            if (x + width > free.Right || x < free.Left || y < free.Top || y + height > free.Bottom)
            {
                Revoke(x, y, x + width, y + height, null);
            }
        }

        /// <summary>Ends every claim, because the picture is lost.</summary>
        internal void RevokeAll() => Revoke(int.MinValue, int.MinValue, int.MaxValue, int.MaxValue, null);

        /// <summary>Ends the claims that painting in a box harms, except those of a group.</summary>
        internal void Revoke(int left, int top, int right, int bottom, object? spared)
        {
            Claim? free = _free;
            if (free == null)
            {
                return;
            }

            free.Left = free.Top = 0;
            free.Right = free.Bottom = int.MaxValue;
            for (Claim before = free, claim; (claim = before.Next!) != free; before = claim)
            {
                if (claim.Top >= bottom)
                {
                    free.Bottom = claim.Top < free.Bottom ? claim.Top : free.Bottom;
                }
                else if (claim.Bottom <= top)
                {
                    free.Top = claim.Bottom > free.Top ? claim.Bottom : free.Top;
                }
                else if (claim.Left >= right)
                {
                    free.Right = claim.Left < free.Right ? claim.Left : free.Right;
                }
                else if (claim.Right <= left)
                {
                    free.Left = claim.Right > free.Left ? claim.Right : free.Left;
                }
                else if (claim.IsIntact
                    && ((spared != null && claim.Group == spared) || claim.Survives(left, top, right, bottom)))
                {
                    free.Right = 0;
                }
                else
                {
                    before.Next = claim.Next;
                    claim.Next = null;
                    claim.IsIntact = false;
                    claim = before;
                }
            }
        }
    }
}
