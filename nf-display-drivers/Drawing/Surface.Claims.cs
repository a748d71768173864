namespace NfDisplayDrivers
{
    // How parts learn that they have been painted over.
    public abstract partial class Surface
    {
        /// <summary>Whether areas must be reported to <see cref="NoteArea"/>. Parts clear it while they paint.</summary>
        internal bool IsWatched;

        /// <summary>The band that this surface's backdrops share. It goes when the last of them does.</summary>
        internal System.WeakReference? SharedBand;

        // The head of the ring. No claim reaches into the rows of its own box, so most areas need no walk round the ring.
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

            free.Bottom = 0;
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
            if (y + height > _free!.Bottom || y < _free.Top)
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

            int freeTop = 0;
            int freeBottom = int.MaxValue;
            for (Claim before = free, claim; (claim = before.Next!) != free; before = claim)
            {
                if (claim.Bottom <= top)
                {
                    if (claim.Bottom > freeTop)
                    {
                        freeTop = claim.Bottom;
                    }
                }
                else if (claim.Top >= bottom || claim.Left >= right || claim.Right <= left || (claim.IsIntact
                    && ((spared != null && claim.Group == spared) || claim.Survives(left, top, right, bottom))))
                {
                    if (claim.Top < freeBottom)
                    {
                        freeBottom = claim.Top;
                    }
                }
                else
                {
                    before.Next = claim.Next;
                    claim.Next = null;
                    claim.IsIntact = false;
                    claim = before;
                }
            }

            free.Top = freeTop;
            free.Bottom = freeBottom;
        }
    }
}
