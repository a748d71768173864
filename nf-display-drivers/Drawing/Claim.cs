namespace NfDisplayDrivers
{
    /// <summary>
    /// A box of a surface whose owner wants to know when something else paints there. Right and bottom edges are exclusive.
    /// It does not refer to its owner, so a surface keeps no part alive that the program has let go.
    /// </summary>
    internal class Claim
    {
        internal int Left;
        internal int Top;
        internal int Right;
        internal int Bottom;

        /// <summary>Whether the box shows its owner's picture, or will once all that is dirty has been sent.</summary>
        internal bool IsIntact;

        /// <summary>What the claims of one backdrop have in common. That backdrop's painting does them no harm.</summary>
        internal object? Group;

        /// <summary>The next in the surface's ring of claims; null outside it.</summary>
        internal Claim? Next;

        /// <summary>Whether the owner's picture survives painting in an area that overlaps the box.</summary>
        internal virtual bool Survives(int left, int top, int right, int bottom) => false;
    }
}
