using System.Text.RegularExpressions;
using Xunit;

namespace Device.Tests;

/// <summary>
/// The manual's chip, in a project outside the checkout that sees only the public API. <see cref="ManualSampleTests"/> compiles
/// the same lines for a board.
/// </summary>
public class OwnChipTests
{
    private const string Checks = """
        void Report(string step, int y) => Console.WriteLine($"{step} {simulation.Look().GetRgb565(5, y):X4}");

        Console.WriteLine($"{panel.Chip} {glass.Width}x{glass.Height}");
        display.Rotation = Rotation.Degrees180;
        display.Clear();
        display.DrawPixel(5, 50, Rgb565.Red);
        Report("turned", 50);
        ((GenericDcsDisplay)display).Scroller.Start();
        ((GenericDcsDisplay)display).Scroller.ScrollTo(20);
        Report("scrolled", 30);
        display.Sleep();
        Report("asleep", 30);
        display.Wake();
        Report("awake", 30);
        display.Restart();
        display.DrawPixel(5, 50, Rgb565.Blue);
        Report("restarted", 30);
        try { display.SendCommand(0xD0); } catch (ArgumentException) { Console.WriteLine("refused"); }
        Console.WriteLine($"{simulation.Violations.Count} violations");
        """;

    [Fact]
    public void TheManualsChipRunsInTheSimulatorFromAUsersOwnAssembly()
    {
        string page = File.ReadAllText(Repository.PathOf("docs/adding-a-chip.md"));
        string[] samples =
            [.. Regex.Matches(page, "```cs\\w*\n(.*?)```", RegexOptions.Singleline).Select(m => m.Groups[1].Value)];
        using var folder = new PackingFolder();
        folder.Write("Program.cs", $"Panel panel;\n{string.Concat(samples)}{Checks}");
        string project = folder.Write("OwnChip.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <OutputType>Exe</OutputType>
                <UseAppHost>false</UseAppHost>
              </PropertyGroup>
              <ItemGroup>
                <Reference Include="{AppContext.BaseDirectory}NfDisplayDrivers*.dll" />
                <Using Include="System;NfDisplayDrivers;NfDisplayDrivers.Models;NfDisplayDrivers.Simulator" />
              </ItemGroup>
            </Project>
            """);

        Dotnet.Run("build", project, "-o", Path.Join(folder.Root, "out")).MustSucceed();
        Dotnet run = Dotnet.Run(Path.Join(folder.Root, "out", "OwnChip.dll"));

        Assert.InRange(samples[0].Count(letter => letter == '\n'), 10, 40);
        Assert.Equal(
            "Custom 320x480,turned F800,scrolled F800,asleep 0000,awake F800,restarted 001F,refused,0 violations,",
            run.Output.ReplaceLineEndings(","));
    }
}
