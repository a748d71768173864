namespace Runner.Tests;

public class DmaConflictTests : ProgramTest
{
    private const string Sensor =
        "System.Device.I2c.I2cDevice.Create(new System.Device.I2c.I2cConnectionSettings(1, 0x76)).WriteByte(0xD0);";

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ASensorBesideADisplayOnBus2FailsTheRunAndNamesBoth(bool displayFirst)
    {
        ToolRun run = Tool(displayFirst ? OpenOn(2) + Sensor : Sensor + OpenOn(2), "--seconds", "1");

        Assert.Equal(1, run.Status);
        Assert.Matches("(SPI bus 2 and I2C bus 1|I2C bus 1 and SPI bus 2) both take DMA1 stream 6", run.Error);
    }

    [Fact]
    public void OnBus5ItDoesNot() => Assert.Empty(Tool(OpenOn(5) + Sensor, "--seconds", "1").AssertFine().Error);

    [Theory]
    [InlineData(2, "System.Device.I2c", true)]
    [InlineData(5, "System.Device.I2c", false)]
    [InlineData(5, "System.Device.Adc", true)]
    public void APackageWhoseCodeIsFencedOffStillGetsAWarning(int bus, string package, bool warns)
    {
        Folder.Write("Program.cs", $"using NfDisplayDrivers; class Program {{ static void Main() {{ {OpenOn(bus)} }} }}");
        string[] names =
            ["mscorlib", "nf-display-drivers", "nanoFramework.Runtime.Events", "System.Device.Gpio", "System.Device.Spi"];
        string references = string.Concat(names.Append(package).Select(name => $"""<Reference Include="{name}" />"""));
        string project = Folder.Write(
            "App.nfproj", $"""<Project><ItemGroup><Compile Include="Program.cs" />{references}</ItemGroup></Project>""");

        ToolRun run = ToolRun.Of("run", project, "--seconds", "1", "--board", "stm32f769").AssertFine();

        Assert.Equal(warns, run.Error.Contains($"the project has {package}, and SPI bus {bus} and"));
    }

    private static string OpenOn(int bus) =>
        $"Display.Open(Panels.St7735R_Mini_80x160(), new Wiring(Platform.Stm32, {bus}, 118) {{ ChipSelect = 11 }}).Clear(31);";
}
