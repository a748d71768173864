namespace NfDisplayDrivers
{
    /// <summary>
    /// Works out, for a rotation, which of the RAM's axes run backwards and where the glass then starts.
    /// The one rule: along a reversed axis, the offset is the margin at the far side.
    /// </summary>
    internal sealed class Orientation
    {
        /// <summary>The picture's x runs along the RAM's rows, and its y along the columns.</summary>
        internal bool SwapsAxes;

        /// <summary>Addresses count from the RAM's last column. Both flags name the RAM's own axes, swapped or not.</summary>
        internal bool ReversesColumns;

        internal bool ReversesRows;

        /// <summary>The column address, reversed or not, at which the glass starts.</summary>
        internal int FirstColumn;

        internal int FirstRow;

        internal static void Check(Rotation rotation)
        {
            if (rotation < Rotation.Degrees0 || rotation > Rotation.Degrees270 || (int)rotation % 90 != 0)
            {
                throw Require.Undefined((int)rotation, nameof(Rotation));
            }
        }

        internal void Set(Panel panel, Rotation rotation, bool mirrored)
        {
            SwapsAxes = rotation == Rotation.Degrees90 || rotation == Rotation.Degrees270;
            ReversesColumns = (rotation == Rotation.Degrees90 || rotation == Rotation.Degrees180) ^ panel.NeedsMirroring;
            ReversesRows = rotation == Rotation.Degrees180 || rotation == Rotation.Degrees270;
            ReversesColumns ^= mirrored && !SwapsAxes;
            ReversesRows ^= mirrored && SwapsAxes;
            FirstColumn = ReversesColumns ? panel.RamWidth - panel.Width - panel.OffsetX : panel.OffsetX;
            FirstRow = ReversesRows ? panel.RamHeight - panel.Height - panel.OffsetY : panel.OffsetY;
        }
    }
}
