namespace NfDisplayDrivers.Widgets
{
    /// <summary>How much of a QR code may be unreadable. More correction makes a larger code.</summary>
    public enum QrCorrection
    {
        /// <summary>About 7%, which is enough for a clean screen.</summary>
        Low,

        /// <summary>About 15%.</summary>
        Medium,

        /// <summary>About 25%.</summary>
        Quartile,

        /// <summary>About 30%.</summary>
        High,
    }
}
