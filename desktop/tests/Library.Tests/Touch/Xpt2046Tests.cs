using System.Device.Spi;
using nanoFramework.Hardware.Esp32;
using NfDisplayDrivers.Touch;

namespace Library.Tests;

public class Xpt2046Tests
{
    [Theory]
    [InlineData(nameof(Esp32Board.Sunton2432S028))]
    [InlineData(nameof(Esp32Board.Sunton2432S028St7789))]
    [InlineData(nameof(Esp32Board.Sunton3248S035))]
    public void ANamedBoardFindsTheFingerInEveryRotationAndMirroring(string name)
    {
        var rig = TouchRig.Of((Esp32Board)typeof(Esp32Board).GetMethod(name).Invoke(null, null));
        for (int way = 0; way < 8; way++)
        {
            rig.Display.Rotation = (Rotation)(90 * (way % 4));
            rig.Display.IsMirrored = way >= 4;
            foreach ((int x, int y) in ((int, int)[])[(0, 0), (200, 30), (17, 239), (rig.Display.Width - 1, 100)])
            {
                rig.Finger.Press(way >= 4 ? rig.Display.Width - 1 - x : x, y);
                Assert.True(rig.Touch.Read());

                // A dot that is drawn at the reading lies under the finger.
                Assert.InRange(rig.Touch.X, x - 3, x + 3);
                Assert.InRange(rig.Touch.Y, y - 3, y + 3);
                ushort color = (ushort)(0x1234 + way);
                rig.Display.FillRectangle(rig.Touch.X - 3, rig.Touch.Y - 3, 7, 7, color);
                Assert.Equal(color, rig.Simulation.Look().GetRgb565(way >= 4 ? rig.Display.Width - 1 - x : x, y));
            }
        }

        Assert.Empty(rig.Simulation.Violations);
    }

    [Fact]
    public void ABoardWithoutTheChipSaysSo() =>
        Assert.Contains("no XPT2046", Assert.Throws<ArgumentException>(() => TouchRig.Of(Esp32Board.TDisplay())).Message);

    [Fact]
    public void ACardThatHasTakenTheSecondBusIsNamed()
    {
        Esp32Board board = Esp32Board.Sunton2432S028();
        var rig = TouchRig.Of(board);
        rig.Touch.Dispose();
        TouchRig.Assign(18, (int)DeviceFunction.SPI2_CLOCK);
        TouchRig.Assign(23, (int)DeviceFunction.SPI2_MOSI);
        TouchRig.Assign(19, (int)DeviceFunction.SPI2_MISO);
        using var card = SpiDevice.Create(new SpiConnectionSettings(2, 5));

        Exception error = Assert.Throws<InvalidOperationException>(() => board.OpenTouch(rig.Display, TouchRig.Assign));

        Assert.Contains("on other pins", error.Message);
    }

    [Fact]
    public void ALightTouchIsFeltAtTheCornersAndABrushIsNot()
    {
        var rig = TouchRig.Of(Esp32Board.Sunton2432S028());
        rig.Finger.Pressure = 0.3;
        rig.AssertFindsEverywhere(3);

        rig.Finger.Pressure = 0.1;
        rig.Finger.Press(120, 160);
        Assert.False(rig.Touch.Read());
        Assert.InRange(rig.Touch.Pressure, 65, 85);
        rig.Touch.PressureThreshold = 60;
        Assert.True(rig.Touch.Read());
    }

    [Fact]
    public void APressOutlastsAWeakeningAndASkip()
    {
        var rig = TouchRig.Of(Esp32Board.Sunton2432S028());
        rig.Finger.Press(50, 60);
        Assert.True(rig.Touch.Read());
        int x = rig.Touch.X;

        rig.Finger.Pressure = 0.1;
        rig.Finger.Press(90, 60);
        Assert.True(rig.Touch.Read());
        Assert.Equal(x, rig.Touch.X);

        rig.Finger.Pressure = 1;
        rig.Finger.Lift();
        rig.Finger.Tap(50, 60, after: TimeSpan.FromMilliseconds(5));
        Assert.True(rig.Touch.Read());
    }

    [Fact]
    public void NoiseAndSlowGlassMakeNoFalsePressOrReleaseAndLittleMovement()
    {
        var rig = TouchRig.Of(Esp32Board.Sunton2432S028());
        rig.Finger.Noise = 20;
        rig.Finger.Settling = TimeSpan.FromMicroseconds(2);
        Assert.DoesNotContain(true, Enumerable.Range(0, 2000).Select(_ => rig.Touch.Read()));

        rig.Finger.Press(120, 160);
        for (int i = 0; i < 2000; i++)
        {
            Assert.True(rig.Touch.Read());
            Assert.InRange(rig.Touch.X, 115, 126);
            Assert.InRange(rig.Touch.Y, 155, 165);
        }
    }

    [Theory]
    [InlineData(Platform.Esp32, false, false)]
    [InlineData(Platform.Esp32, true, false)]
    [InlineData(Platform.Esp32, false, true)]
    [InlineData(Platform.Stm32, false, false)]
    [InlineData(Platform.Portable, false, false)]
    public void ASharedBusKeepsThePictureAndTheDisplaysSpeed(Platform platform, bool threeWire, bool reads)
    {
        Wiring wiring = Simulation.DefaultWiring(platform, threeWire);
        wiring.RepliesOnMiso = reads;
        var rig = TouchRig.Sharing(wiring);
        long WireTimeOfAFill(ushort color)
        {
            long before = rig.Simulation.Board.Counters.WireNanoseconds;
            rig.Display.FillRectangle(0, 0, 135, 240, color);
            return rig.Simulation.Board.Counters.WireNanoseconds - before;
        }

        WireTimeOfAFill(0x1234);
        rig.AssertFindsEverywhere(3);

        Picture glass = rig.Simulation.Look();
        Assert.All(Enumerable.Range(0, 135 * 240), i => Assert.Equal(0x1234, glass.GetRgb565(i % 135, i / 135)));
        Assert.InRange(WireTimeOfAFill(0x5678), 1, 135 * 240 * 18 * 100);
        Assert.Equal(0x5678, rig.Simulation.Look().GetRgb565(134, 239));
        Assert.Empty(rig.Simulation.Violations);
    }

    [Fact]
    public void OnASharedBusItIsReadWhileTheDisplaySleepsOrIsGone()
    {
        var rig = TouchRig.Of(Esp32Board.Sunton3248S035());
        rig.Display.Sleep();
        rig.AssertFinds(10, 400, 3);
        rig.Display.Wake();
        rig.Display.Dispose();
        rig.AssertFinds(300, 40, 3);
        rig.Touch.Dispose();

        Assert.Empty(rig.Simulation.Violations);
        Assert.Empty(rig.Simulation.Board.Pins.Held);
        Assert.Throws<ObjectDisposedException>(() => rig.Touch.Read());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void AfterAFaultOnASharedBusBothWorkAgain(int transfer)
    {
        var rig = TouchRig.Of(Esp32Board.Sunton3248S035());
        rig.Finger.Press(100, 100);
        rig.Simulation.Board.Faults.FailTransfer(transfer);
        Assert.ThrowsAny<Exception>(() => rig.Touch.Read());

        rig.Display.FillRectangle(0, 0, 4, 4, 0x1234);
        Assert.Equal(0x1234, rig.Simulation.Look().GetRgb565(3, 3));
        rig.AssertFinds(30, 40, 3);
    }

    [Theory]
    [InlineData(Platform.Esp32)]
    [InlineData(Platform.Stm32)]
    public void WithTheInterruptPinNothingIsCalledUntilATouch(Platform platform)
    {
        var rig = TouchRig.Sharing(Simulation.DefaultWiring(platform));
        rig.AssertFinds(20, 30, 3);
        rig.Simulation.Board.Sleep(20);
        List<ApiCall> calls = [];
        rig.Simulation.Board.Called += calls.Add;

        Assert.False(rig.Touch.Read());

        Assert.Empty(calls);
        rig.AssertFinds(90, 200, 3);
    }

    [Fact]
    public void AnStm32SharesItsBusWithoutTheInterruptPin() =>
        TouchRig.Sharing(Simulation.DefaultWiring(Platform.Stm32), Wiring.NoPin).AssertFindsEverywhere(3);

    [Fact]
    public void ABusThatCannotBeSharedIsRefusedWithTheReason()
    {
        Wiring wiring = Simulation.DefaultWiring(Platform.Esp32);
        Assert.Contains("interrupt pin", Assert.Throws<ArgumentException>(() => TouchRig.Sharing(wiring, Wiring.NoPin)).Message);

        wiring.ChipSelect = Wiring.NoPin;
        Assert.Contains("no CS pin", Assert.Throws<ArgumentException>(() => TouchRig.Sharing(wiring)).Message);
    }

    [Fact]
    public void AThirdDeviceThatKeepsTheBusFastIsFoundAndTheDisplayGoesOn()
    {
        var rig = TouchRig.Of(Esp32Board.Sunton3248S035());
        using var card = SpiDevice.Create(new SpiConnectionSettings(1, 5));
        rig.Finger.Press(100, 100);

        Assert.Contains("Another device", Assert.Throws<InvalidOperationException>(() => rig.Touch.Read()).Message);

        rig.Display.FillRectangle(0, 0, 4, 4, 0x1234);
        Assert.Equal(0x1234, rig.Simulation.Look().GetRgb565(3, 3));
    }

    [Theory]
    [InlineData(0, 33, -1, "spiBus")]
    [InlineData(2, -1, -1, "chipSelect")]
    [InlineData(2, 26, 26, "two jobs")]
    [InlineData(2, 15, -1, "Pin 15 is in use")]
    [InlineData(2, 26, 2, "Pin 2 is in use")]
    [InlineData(7, 26, -1, "SPI bus 7")]
    public void WrongNumbersAreNamedAndLeaveNothingHeld(int bus, int chipSelect, int interrupt, string message)
    {
        var rig = TouchRig.Of(Esp32Board.Sunton2432S028());
        rig.Touch.Dispose();
        int[] held = [.. rig.Simulation.Board.Pins.Held];

        Assert.Contains(
            message, Assert.ThrowsAny<Exception>(() => Xpt2046.Open(rig.Display, bus, chipSelect, interrupt)).Message);

        Assert.Equal(held, rig.Simulation.Board.Pins.Held);
    }
}
