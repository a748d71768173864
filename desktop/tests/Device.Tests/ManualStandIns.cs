namespace Device.Tests;

/// <summary>What the manual's samples use of packages that cannot be restored here, and of code that tools write.</summary>
internal static class ManualStandIns
{
    // The first two follow nanoFramework.System.IO.FileSystem. nfdisplay writes the assets.
    public const string Source = """
        namespace System.IO
        {
            static class File
            {
                public static FileStream OpenRead(string path) => null;
            }

            abstract class FileStream : IDisposable
            {
                public abstract long Position { get; set; }
                public abstract int Read(byte[] buffer, int offset, int count);
                public abstract void Dispose();
            }
        }

        namespace nanoFramework.System.IO.FileSystem
        {
            class SDCardSpiParameters { public uint spiBus, chipSelectPin; }

            class SDCard
            {
                public SDCard(SDCardSpiParameters spiParameters) { }
                public void Mount() { }
            }
        }

        // As in nanoFramework.System.Device.I2c and nanoFramework.Iot.Device.Ft6xx6x.
        namespace System.Device.I2c
        {
            class I2cConnectionSettings { public I2cConnectionSettings(int busId, int deviceAddress) { } }

            class I2cDevice { public static I2cDevice Create(I2cConnectionSettings settings) => null; }
        }

        namespace Iot.Device.Ft6xx6x
        {
            struct Point { public int X { get; set; } public int Y { get; set; } }

            class Ft6xx6x
            {
                public const byte DefaultI2cAddress = 0x38;
                public Ft6xx6x(System.Device.I2c.I2cDevice i2cDevice) { }
                public byte GetNumberPoints() => 0;
                public Point GetPoint(bool first) => default;
            }
        }

        namespace Assets
        {
            static class Spinner { public static NfDisplayDrivers.Widgets.FlashAnimation LoadAnimation() => null; }
        }
        """;
}
