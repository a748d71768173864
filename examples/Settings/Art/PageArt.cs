using NfDisplayDrivers;
using NfDisplayDrivers.Widgets;

namespace Settings
{
    /// <summary>What never changes. It runs on the PC, and the board gets only its picture, as Page.</summary>
    public static class PageArt
    {
        private const ushort Ground = 0x10A3, Faint = 0x9D36;

        public static void Draw(Surface surface)
        {
            var label = new TextStyle(MenuFont.Load(), Faint, Ground);
            surface.Clear(Ground);
            surface.DrawText(8, 5, "Settings", label);
            surface.DrawText(8, 165, "Updating", label);

            // This code joins a Wi-Fi network. For one that differs from board to board, make the QrCode on the board.
            new QrCode(surface, 121, 202, 111).Show("WIFI:T:WPA;S:Thermostat-4F2A;P:setup1234;;");
        }
    }
}
