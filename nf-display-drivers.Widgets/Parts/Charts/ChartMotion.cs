namespace NfDisplayDrivers.Widgets
{
    /// <summary>How a <see cref="Chart"/> makes room for a new sample.</summary>
    public enum ChartMotion
    {
        /// <summary>
        /// The curve moves to the left, and all of the chart is sent. One that lies straight on a surface keeps its picture in
        /// RAM, two bytes a pixel.
        /// </summary>
        Scroll,

        /// <summary>
        /// The curve is written over itself from left to right, as on a heart monitor. It needs no picture in RAM.
        /// </summary>
        Sweep,
    }
}
