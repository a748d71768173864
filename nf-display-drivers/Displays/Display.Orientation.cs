namespace NfDisplayDrivers
{
    // Works out, for a rotation, which of the RAM's axes run backwards and where the glass then starts.
    // The one rule: along a reversed axis, the offset is the margin at the far side.
    public abstract partial class Display
    {
        /// <summary>The picture's x runs along the RAM's rows, and its y along the columns.</summary>
        internal bool SwapsAxes;

        /// <summary>Addresses count from the RAM's last column. Both flags name the RAM's own axes, swapped or not.</summary>
        internal bool ReversesColumns;
        internal bool ReversesRows;

        // The address, reversed or not, at which the glass starts along each of the picture's axes.
        private protected int OriginX;
        private protected int OriginY;

        private Rotation _rotation;
        private bool _mirrored;

        /// <summary>
        /// How the picture is turned. Setting it resets the clip rectangle and stops scrolling; redraw afterwards.
        /// </summary>
        public Rotation Rotation
        {
            get => _rotation;
            set
            {
                Require.Defined(value);
                Reorient(value, _mirrored);
            }
        }

        /// <summary>
        /// Whether the picture is mirrored left to right, in any rotation; with a half turn that makes top to bottom.
        /// Setting it has the side effects of setting <see cref="Rotation"/>.
        /// </summary>
        public bool IsMirrored
        {
            get => _mirrored;
            set => Reorient(_rotation, value);
        }

        private void Reorient(Rotation rotation, bool mirrored)
        {
            EnsureReady();
            StopBandScroll();
            BeginChange();
            Turn(rotation, mirrored);
            Bus.ForgetArea();
            WriteOrientation();
            EndChange();
        }

        private void Turn(Rotation rotation, bool mirrored)
        {
            Panel panel = Panel;
            int width = panel.Width;
            int height = panel.Height;
            bool swapped = (int)rotation % 180 != 0;
            bool pastHalf = rotation >= Rotation.Degrees180;
            _rotation = rotation;
            _mirrored = mirrored;
            SwapsAxes = swapped;
            ReversesColumns = pastHalf ^ swapped ^ panel.NeedsMirroring ^ (mirrored && !swapped);
            ReversesRows = pastHalf ^ (mirrored && swapped);
            int column = ReversesColumns ? panel.RamWidth - width - panel.OffsetX : panel.OffsetX;
            int row = ReversesRows ? panel.RamHeight - height - panel.OffsetY : panel.OffsetY;
            OriginX = swapped ? row : column;
            OriginY = swapped ? column : row;
            Resize(swapped ? height : width, swapped ? width : height);
        }
    }
}
