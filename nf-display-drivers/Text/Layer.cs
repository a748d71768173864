namespace NfDisplayDrivers
{
    /// <summary>The place of one part on a <see cref="Backdrop"/>. Right and bottom edges are exclusive.</summary>
    internal sealed class Layer
    {
        internal readonly int Left;
        internal readonly int Top;
        internal readonly int Right;
        internal readonly int Bottom;

        /// <summary>Draws what the part shows now, on a band that is clipped to the part's box.</summary>
        internal readonly DrawHandler Paint;

        internal Layer? Above;

        /// <summary>The target's <see cref="Surface.PictureVersion"/> when all of the box was last painted, or -1.</summary>
        internal int PictureVersion = -1;

        internal Layer(int left, int top, int right, int bottom, DrawHandler paint)
        {
            Left = left;
            Top = top;
            Right = right;
            Bottom = bottom;
            Paint = paint;
        }
    }
}
