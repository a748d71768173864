namespace Library.Tests;

/// <summary>An open DCS display with its model and its traffic.</summary>
internal sealed class DcsRig(Panel panel, Wiring wiring = null, ReplyPath replies = ReplyPath.None)
    : DisplayRig<DcsDisplay, DcsModel>(panel, wiring, replies)
{
    public Scroller Scroller => Display switch
    {
        St7789 chip => chip.Scroller,
        Gc9102 chip => chip.Scroller,
        GenericDcsDisplay chip => chip.Scroller,
        _ => ((St7735S)Display).Scroller,
    };

    public static IEnumerable<Wiring> AllWirings() =>
        Glasses.Platforms.SelectMany(p => new[] { false, true }.Select(threeWire => Simulation.DefaultWiring(p, threeWire)));

    /// <summary>With replies and the tearing signal wired.</summary>
    public static DcsRig Readable(Panel panel, Platform platform = Platform.Esp32, bool threeWire = false)
    {
        Wiring wiring = Simulation.DefaultWiring(platform, threeWire);
        (wiring.RepliesOnMiso, wiring.Signal) = (true, 27);
        return new(panel, wiring, ReplyPath.SharedDataLine);
    }

    /// <summary>Small glass with four different margins, so that no mistake in an offset cancels out.</summary>
    public static Panel OffsetGlass(Chip chip) => new(chip, 12, 30) { OffsetX = 3, OffsetY = 7 };

    public static ushort ColorAt(int x, int y) => (ushort)(1 + x + (y * 200));

    public string Register(byte opcode) => Convert.ToHexString(Model.Register(opcode));

    /// <summary>Each command so far as hex, with up to 16 bytes of its data.</summary>
    public string[] Commands() => [.. Traffic.Events.Index().Where(e => e.Item.Kind == SerialEventKind.Command).Select(command =>
        Convert.ToHexString([
            command.Item.Value,
            .. Traffic.Events.Skip(command.Index + 1).Take(16)
                .TakeWhile(e => e.Kind == SerialEventKind.Data).Select(e => e.Value)]))];

    public void DrawPattern() => Display.DrawPixels(
        0, 0, Display.Width, Display.Height,
        [.. Enumerable.Range(0, Display.Width * Display.Height).Select(i => ColorAt(i % Display.Width, i / Display.Width))]);

    /// <summary>Each line of the glass shows the pattern's line that is named for it, or black for null.</summary>
    public void AssertLines(Func<int, int?> drawnLine) => Simulation.AssertShows(Display.Width, Display.Height, (x, y) =>
        drawnLine(IsTurned ? x : y) is not int line ? Rgb565.Black : IsTurned ? ColorAt(line, y) : ColorAt(x, line));

    public TException AssertRefused<TException>(Action call)
        where TException : Exception
    {
        int events = Traffic.Events.Count;
        TException error = Assert.Throws<TException>(call);
        Assert.Equal(events, Traffic.Events.Count);
        return error;
    }

    /// <summary>In each mode the chip scans at the rate that the driver returned, which is near the one asked for.</summary>
    public void AssertFrameRates(Func<DcsDisplayMode, int, int> setFrameRate, params int[] asked)
    {
        int[] given = [.. asked.Select((hertz, mode) => setFrameRate((DcsDisplayMode)mode, hertz))];
        Action[] enter = [() => { }, () => Display.IsIdle = true, () => Display.StartPartialMode(0, 9)];
        for (int mode = 0; mode < enter.Length; mode++)
        {
            Display.IsIdle = false;
            enter[mode]();
            Assert.Equal(given[mode], Model.FrameRateHz, 0.5);
            Assert.Equal(asked[mode], Model.FrameRateHz, 2.0);
        }
    }

    /// <summary>Calls all that the DCS chips share, and ends with a start that has no reset pin.</summary>
    public void UseEverySharedMember()
    {
        if (Display.GetType() != typeof(St7735R))
        {
            Scroller.Start();
            Scroller.Stop();
        }

        Display.StartPartialMode(0, 1);
        Display.IsIdle = true;
        Display.IsInverted = true;
        Display.IsOn = false;
        Display.StartTearingSignal();
        Display.SetGammaCurve(1);
        Display.ReadId();
        Display.ReadStatus();
        Display.ReadPowerMode();
        Display.ReadPixels(0, 0, 1, 1, new ushort[1]);
        Array.ForEach(Enum.GetValues<DcsRegister>(), register => Display.ReadRegister(register));
        Simulation.Board.HostReboot();
        Simulation.Wiring.Reset = Wiring.NoPin;
        Simulation.Open();
        Assert.Empty(Simulation.Violations);
    }
}
