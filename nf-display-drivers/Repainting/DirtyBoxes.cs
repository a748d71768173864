using System;

namespace NfDisplayDrivers
{
    /// <summary>The boxes of a backdrop that have changed and have not been sent yet.</summary>
    internal sealed class DirtyBoxes
    {
        /// <summary>Each box takes this many <see cref="Edges"/>: left, top, and the exclusive right and bottom.</summary>
        internal const int Stride = 4;

        // Enough for the pieces of a whole ring, which must not grow over what lies inside it.
        private const int Capacity = 14;

        internal readonly ushort[] Edges = new ushort[Capacity * Stride];
        internal int End;

        /// <summary>Adds a box that is not empty. Two become one if that is no more pixels, or if there is no room.</summary>
        internal void Add(int left, int top, int right, int bottom)
        {
            ushort[] edges = Edges;
            for (int at = End - Stride; at >= 0; at -= Stride)
            {
                int otherLeft = edges[at];
                int otherTop = edges[at + 1];
                int otherRight = edges[at + 2];
                int otherBottom = edges[at + 3];
                int apart = ((right - left) * (bottom - top)) + ((otherRight - otherLeft) * (otherBottom - otherTop));
                if (left < otherLeft)
                {
                    otherLeft = left;
                }

                if (top < otherTop)
                {
                    otherTop = top;
                }

                if (right > otherRight)
                {
                    otherRight = right;
                }

                if (bottom > otherBottom)
                {
                    otherBottom = bottom;
                }

                if ((otherRight - otherLeft) * (otherBottom - otherTop) <= apart || End == edges.Length)
                {
                    Array.Copy(edges, End -= Stride, edges, at, Stride);
                    Add(otherLeft, otherTop, otherRight, otherBottom);
                    return;
                }
            }

            int end = End;
            edges[end] = (ushort)left;
            edges[end + 1] = (ushort)top;
            edges[end + 2] = (ushort)right;
            edges[end + 3] = (ushort)bottom;
            End = end + Stride;
        }
    }
}
