namespace NfDisplayDrivers
{
    public sealed partial class St7789
    {
        /// <summary>What <see cref="St7789.SetAdaptiveBrightness"/> adapts to.</summary>
        public enum AdaptiveBrightness
        {
            /// <summary>Nothing: the level stays as it was set.</summary>
            Off,

            /// <summary>Text and controls.</summary>
            UserInterface,

            /// <summary>Photographs.</summary>
            StillPicture,

            /// <summary>Video.</summary>
            MovingPicture,
        }
    }
}
