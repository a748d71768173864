using System.Collections.Concurrent;
using System.Reflection;

namespace Library.Tests;

/// <summary>What holds for every member that a chip's class adds to <see cref="Display"/>.</summary>
public class ChipMemberTests
{
    private static readonly int[] Extremes = [int.MinValue, int.MinValue + 1, -65536, -1, 0, 256, 65536, int.MaxValue];

    private static readonly ConcurrentDictionary<Chip, List<MethodInfo>> Members = new();

    // Good arguments by parameter name, or by "Class.Method.parameter" where a name has several ranges. Any other number is 4.
    private static readonly Dictionary<string, object> Samples = new()
    {
        ["hertz"] = 60,
        ["pwmHertz"] = 5000,
        ["avddMillivolts"] = 4800,
        ["St7789.SetSupplyVoltages.avddMillivolts"] = 6400,
        ["avclMillivolts"] = -4400,
        ["vddsMillivolts"] = 2400,
        ["gvddMillivolts"] = 4000,
        ["gvclMillivolts"] = -4000,
        ["vrhMillivolts"] = 4000,
        ["highMillivolts"] = 12400,
        ["lowMillivolts"] = -7500,
        ["St7735R.SetVcom.millivolts"] = -1000,
        ["St7789.SetVcom.millivolts"] = 1000,
        ["Gc9102.SetSourceVoltage.millivolts"] = 4000,
        ["Ssd1783.SetContrast.millivolts"] = 12000,
        ["highPerMille"] = 800,
        ["amplitudePerMille"] = 1100,
        ["onNanoseconds"] = 700,
        ["sourceNanoseconds"] = 800,
        ["preDriveNanoseconds"] = 800,
        ["St7789.SetColorEnhancement.level"] = 2,
        ["divisor"] = 11,
        ["inversionLines"] = 7,
        ["last"] = 7,
        ["x1"] = 9,
        ["y1"] = 9,
        ["toX"] = 9,
        ["stepX"] = 1,
        ["stepY"] = 0,
        ["Pt6891.SetLineTime.clocks"] = 400,
        ["blankClocks"] = 20,
        ["currentPercent"] = 50,
        ["rowVoltagePercent"] = 80,
        ["St7735R.SetSupplyVoltage.factor"] = St7735R.BoosterFactor.Twice,
        ["pixels"] = new ushort[16],
        ["St7735R.SetGammaTables.positive"] = Rising(16),
        ["St7735R.SetGammaTables.negative"] = Rising(16),
        ["St7789.SetGammaTables.positive"] = new byte[14],
        ["St7789.SetGammaTables.negative"] = new byte[14],
        ["Gc9102.SetGammaTables.positive"] = Rising(6),
        ["Gc9102.SetGammaTables.negative"] = Rising(6),
        ["St7789.StartDigitalGamma.red"] = Rising(64),
        ["St7789.StartDigitalGamma.blue"] = Rising(64),
        ["Pt6891.SetGammaTables.red"] = Rising(63),
        ["Pt6891.SetGammaTables.green"] = Rising(63),
        ["Pt6891.SetGammaTables.blue"] = Rising(63),
        ["levels"] = Enumerable.Range(0, 32).Select(i => (byte)(i * 63 / 31)).ToArray(),
        ["thresholds"] = Rising(4),
        ["decreases"] = Rising(5),
        ["Pt6891.SetLineDimming.decreases"] = new byte[96],
    };

    public static TheoryData<Chip, bool> EachChipAndSerialMode => new(
        Enum.GetValues<Chip>().Except([Chip.Custom]).SelectMany(chip => new[] { (chip, false), (chip, true) }));

    [Theory]
    [MemberData(nameof(EachChipAndSerialMode))]
    public void ADisplayThatSleepsOrIsDisposedRefusesItAndSendsNothing(Chip chip, bool threeWire)
    {
        (_, Traffic traffic, Display display) = Open(chip, threeWire);
        display.Sleep();
        AssertEachThrows<InvalidOperationException>();
        display.Dispose();
        AssertEachThrows<ObjectDisposedException>();

        void AssertEachThrows<TException>() => Assert.All(MembersOf(display), member =>
        {
            traffic.Events.Clear();
            Assert.IsType<TException>(Call(display, member, ArgumentsOf(member)));
            Assert.Empty(traffic.Events);
        });
    }

    [Theory]
    [MemberData(nameof(EachChipAndSerialMode))]
    public void AnExtremeArgumentIsRefusedBeforeAnyTrafficOrBreaksNoRule(Chip chip, bool threeWire)
    {
        (Simulation simulation, Traffic traffic, Display display) = Open(chip, threeWire);
        display.Rotation = threeWire ? Rotation.Degrees270 : Rotation.Degrees0;
        Assert.All(MembersOf(display).Where(member => !member.Name.StartsWith("Wait", StringComparison.Ordinal)), member =>
        {
            foreach (ParameterInfo parameter in member.GetParameters())
            {
                foreach (object extreme in ExtremesOf(parameter.ParameterType))
                {
                    object[] arguments = ArgumentsOf(member);
                    arguments[parameter.Position] = extreme;
                    traffic.Events.Clear();
                    Exception error = Call(display, member, arguments);
                    Assert.True(
                        error is null || (error is ArgumentException && traffic.Events.Count == 0),
                        $"{parameter.Name} = {extreme}: {error}");
                }
            }

            Assert.Empty(simulation.Violations);
        });
    }

    [Theory]
    [MemberData(nameof(EachChipAndSerialMode))]
    public void AfterAFailedTransferTheChipHoldsWhatARestartWouldGiveIt(Chip chip, bool threeWire) =>
        Assert.All(MembersOf(Open(chip, threeWire).Display), member =>
        {
            (Simulation simulation, _, Display display) = Open(chip, threeWire);
            for (int transfer = 1; transfer < 40; transfer += 1 + (transfer / 6))
            {
                simulation.Board.Faults.FailTransfer(transfer);
                Exception error = Call(display, member, ArgumentsOf(member));
                if (simulation.Board.Faults.IsPending)
                {
                    Assert.Null(error);
                    break;
                }

                Assert.IsType<InjectedFaultException>(error?.GetBaseException());
                AssertARestartChangesNothing(simulation, display);
            }
        });

    [Theory]
    [MemberData(nameof(EachChipAndSerialMode))]
    public void AnyMixWithSleepTurnsDepthsAndScrollingLeavesWhatARestartWouldGive(Chip chip, bool threeWire)
    {
        (Simulation simulation, _, Display display) = Open(chip, threeWire);
        var random = new Random((2 * (int)chip) + (threeWire ? 1 : 0));
        var scroller = (Scroller)display.GetType().GetProperty(nameof(Scroller))?.GetValue(display);
        var style = new TextStyle(Fonts.Fixed6x8(), Rgb565.White, Rgb565.Black);
        TextConsole console = null;
        Action[] common =
        [
            display.Sleep,
            display.Wake,
            () => display.Rotation = Glasses.Rotations[random.Next(4)],
            () => display.IsMirrored = !display.IsMirrored,
            () => display.ColorDepth = (ColorDepth)random.Next(4),
            () => scroller?.Start(4, 8),
            () => scroller?.ScrollTo(4 * random.Next(-9, 9)),
            () => scroller?.Stop(),
            () => (console = new TextConsole(display, style)).Write("1\n2\n3\n4"),
            () => console?.Dispose(),
        ];
        List<MethodInfo> own = MembersOf(display);
        for (int step = 1; step <= 1500; step++)
        {
            MethodInfo member = own[random.Next(own.Count)];
            Exception error = step % 2 == 0
                ? Call(display, member, ArgumentsOf(member))
                : Record.Exception(common[random.Next(common.Length)]);
            Assert.True(error is null or InvalidOperationException or ArgumentException, $"{error}");
            if (step % 20 == 0)
            {
                display.Wake();
                AssertARestartChangesNothing(simulation, display);
            }
        }

        Assert.Empty(simulation.Violations);
    }

    private static void AssertARestartChangesNothing(Simulation simulation, Display display)
    {
        display.Clear(Rgb565.White);
        (string[] settings, Picture glass) = (SettingsOf(simulation.Model), simulation.Look());
        simulation.Model.PowerCycle();
        display.Restart();
        display.Clear(Rgb565.White);
        Assert.Equal(settings, SettingsOf(simulation.Model));
        simulation.Look().AssertEquals(glass.Width, glass.Height, glass.GetRgb565);
    }

    private static byte[] Rising(int count) => [.. Enumerable.Range(1, count).Select(i => (byte)i)];

    private static (Simulation Simulation, Traffic Traffic, Display Display) Open(Chip chip, bool threeWire)
    {
        Wiring wiring = Simulation.DefaultWiring(Platform.Esp32, threeWire);
        (wiring.RepliesOnMiso, wiring.Signal) = (chip != Chip.Ssd1783, 27);
        var panel = new Panel(chip, 20, 24) { OffsetX = 3, OffsetY = 4 };
        var simulation = new Simulation(panel, wiring, new Board(BoardKind.Esp32), ReplyPath.SeparateOutput);
        Display display = simulation.Open();
        return (simulation, new Traffic(simulation), display);
    }

    private static List<MethodInfo> MembersOf(Display display) => Members.GetOrAdd(display.Panel.Chip, FindMembers);

    // PixelReadDummyClocks is the driver's own, and never reaches the chip. Nor does a member whose command the chip lacks.
    private static List<MethodInfo> FindMembers(Chip chip)
    {
        Board current = Board.Current;
        (_, Traffic traffic, Display display) = Open(chip, threeWire: false);
        bool IsLacking(MethodInfo method)
        {
            traffic.Events.Clear();
            return Call(display, method, ArgumentsOf(method)) is NotSupportedException && traffic.Events.Count == 0;
        }

        List<MethodInfo> members =
        [
            .. display.GetType().GetMethods(BindingFlags.Public | BindingFlags.Instance).Where(method =>
                method.DeclaringType.IsSubclassOf(typeof(Display))
                && !method.Name.StartsWith("get_", StringComparison.Ordinal)
                && method.Name != "set_" + nameof(DcsDisplay.PixelReadDummyClocks)
                && !IsLacking(method)),
        ];
        current.MakeCurrent();
        return members;
    }

    private static object[] ArgumentsOf(MethodInfo member) =>
    [
        .. member.GetParameters().Select(parameter =>
            Samples.GetValueOrDefault($"{member.DeclaringType.Name}.{member.Name}.{parameter.Name}")
            ?? Samples.GetValueOrDefault(parameter.Name)
            ?? (parameter.ParameterType.IsEnum ? Enum.GetValues(parameter.ParameterType).GetValue(1)
                : Convert.ChangeType(4, parameter.ParameterType, null))),
    ];

    private static IEnumerable<object> ExtremesOf(Type type) =>
        type == typeof(int) ? Extremes.Cast<object>()
        : type.IsEnum ? Extremes.Select(value => Enum.ToObject(type, value))
        : type.IsArray ? [null, Array.CreateInstance(type.GetElementType(), 0), Array.CreateInstance(type.GetElementType(), 300)]
        : [];

    private static Exception Call(Display display, MethodInfo member, object[] arguments) =>
        Record.Exception(() => member.Invoke(display, BindingFlags.DoNotWrapExceptions, null, arguments, null));

    // Shapes' parameters are not settings, and those of a mode linger after it ends: the glass tells of these.
    private static string[] SettingsOf(ChipModel model) => model switch
    {
        DcsModel dcs => [.. RegistersOf(model, dcs.Register, 0x30, 0x35), $"TE={dcs.IsTearingOn}"],
        Ssd1783Model lcd => RegistersOf(model, lcd.Register, 0x83, 0x84, 0x86, 0x8A, 0x8C, 0x8E, 0xA8),
        _ => RegistersOf(model, ((Pt6891Model)model).Register, 0x72, 0x73, 0x74),
    };

    private static string[] RegistersOf(ChipModel model, Func<byte, byte[]> read, params byte[] except) =>
        [.. model.Commands.Keys.Except(except).Select(opcode => $"{opcode:X2}={Convert.ToHexString(read(opcode))}")];
}
