namespace NfDisplayDrivers
{
    /// <summary>How far the picture is turned clockwise from the chip's own orientation.</summary>
    public enum Rotation
    {
        /// <summary>The chip's own orientation.</summary>
        Degrees0 = 0,

        /// <summary>A quarter turn: width and height change places.</summary>
        Degrees90 = 90,

        /// <summary>Upside down.</summary>
        Degrees180 = 180,

        /// <summary>Three quarters of a turn: width and height change places.</summary>
        Degrees270 = 270,
    }
}
