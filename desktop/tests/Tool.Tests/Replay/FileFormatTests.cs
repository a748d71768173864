using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using static Tool.Tests.CaptureFiles;

namespace Tool.Tests;

public class FileFormatTests : ReplayTest
{
    // Long enough to span several of the readers' blocks.
    private static readonly Analyzer Wires =
        new(TraceOf("R, 120ms, 11, 420ms, 3A 05, 29, 2A 0018001B, 2B 00000003, 2C F800 *16"));

    private static readonly Analyzer Brief = new(TraceOf("36 00"));

    [Theory]
    [InlineData("a.sr")]
    [InlineData("wide.sr")]
    [InlineData("a.dsl")]
    [InlineData("dsl.dat")]
    [InlineData("a.vcd")]
    [InlineData("vcd.txt")]
    public void EachFormatGivesWhatItsCsvGives(string name)
    {
        byte[] file = name.Contains("sr") ? Zip(Sigrok(Wires, firstBit: name == "wide.sr" ? 6 : 0))
            : name.Contains("dsl") ? Zip(DsView(Wires))
            : Encoding.UTF8.GetBytes(Vcd(Wires));
        string expected = Replay("a.csv", Wires.Saleae()).AssertFine().Output.Replace("column", "channel");

        Assert.Equal(expected, Run("replay", Folder.Write(name, file)).AssertFine().Output);
        Assert.Equal([Rgb565.Red, Rgb565.Red], ColorsAt((0, 0), (3, 3)));
    }

    [Theory]
    [InlineData("tiny.sr")]
    [InlineData("tiny.vcd")]
    public void SigroksOwnFilesAreRead(string name)
    {
        ToolRun run = Run("replay", Sample(name), "--panel", "st7789-240x320");

        Assert.Equal(1, run.Status);
        Assert.Contains("SLPOUT (11h) came 0.009 ms after SWRESET", CauseIn(run));
        Assert.Equal([Rgb565.Red, Rgb565.Red], ColorsAt((0, 0), (1, 1)));
    }

    [Theory]
    [InlineData("metadata", "samplerate=1 MHz", "", "add --sample-rate")]
    [InlineData("metadata", "unitsize=1", "unitsize=0", "unitsize")]
    [InlineData("metadata", "probe1=", "probe9=", "more channels")]
    [InlineData("metadata", "=CLK", "=D0", "give --clock one of 'D0'")]
    [InlineData("metadata", "probe", "analog", "no digital channels")]
    [InlineData("metadata", "logic-1", "logic-2", "'logic-2-1' are missing")]
    [InlineData("header", "probe8 = RST", "", "names 4 channels")]
    public void WrongSettingsAreRefused(string entry, string text, string replacement, string cause)
    {
        Dictionary<string, byte[]> entries = entry == "header" ? DsView(Brief) : Sigrok(Brief);
        entries[entry] = Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(entries[entry]).Replace(text, replacement));

        Run("replay", Folder.Write("a.zip", Zip(entries))).AssertRefused("a.zip: ", cause);
    }

    [Fact]
    public void TheSampleRateFlagOverridesTheFiles() => Assert.Contains(
        " 0.002 ms  MADCTL", Run("replay", Folder.Write("a.sr", Zip(Sigrok(Brief))), "--sample-rate", "9500000").Output);

    [Fact]
    public void AMissingChunkOrAnotherArchiveIsRefused()
    {
        Dictionary<string, byte[]> entries = Sigrok(Wires);
        entries.Remove("logic-1-2");
        Run("replay", Folder.Write("a.sr", Zip(entries))).AssertRefused("'logic-1-2' are missing");
        Run("replay", Folder.Write("a.sal", Zip(new() { ["meta.json"] = [] }))).AssertRefused("CSV or VCD");
    }

    [Fact]
    public void AnArchiveThatUnpacksToTooMuchIsRefusedUnread()
    {
        byte[] zip = Zip(Enumerable.Range(1, 5).ToDictionary(number => $"logic-1-{number}", _ => new byte[100]));
        for (Span<byte> rest = zip; rest.IndexOf("PK\u0001\u0002"u8) is >= 0 and int header; rest = rest[(header + 28)..])
        {
            BinaryPrimitives.WriteUInt32LittleEndian(rest[(header + 24)..], 0xF0000000);
        }

        Run("replay", Folder.Write("a.sr", zip)).AssertRefused("unpacked", "16,384 MB");
    }

    [Theory]
    [InlineData(false, CompressionLevel.NoCompression)]
    [InlineData(true, CompressionLevel.Optimal)]
    public void ADamagedArchiveIsRefusedOrReadRight(bool isDsView, CompressionLevel level)
    {
        byte[] whole = Zip(isDsView ? DsView(Brief) : Sigrok(Brief), level);
        ToolRun Read(byte[] file) =>
            ToolRun.Of("replay", Folder.Write("a.sr", file), "--panel", SmallPanel, "--start", "power-on");
        string expected = Read(whole).AssertFine().Output;

        Read(whole[..^30]).AssertRefused("cut short");
        for (int i = 0; i < whole.Length; i += whole.Length / 150)
        {
            byte[] damaged = [.. whole];
            damaged[i] ^= 0x41;
            ToolRun run = Read(damaged);
            Assert.True(run.Status == ExitStatus.BadInput || run.Output == expected, $"Byte {i}:\n{run.Output}");
        }
    }

    [Theory]
    [InlineData("$timescale 1 us $end", "", "no $timescale")]
    [InlineData("1 us", "1 parsec", "not a timescale")]
    [InlineData("$enddefinitions", "$comment", "no $enddefinitions")]
    [InlineData("#5 ", "#2 ", "is earlier")]
    [InlineData("#5 ", "#5x ", "'#5x' is not a time")]
    [InlineData("#5 ", "#99999999999999999 ", "may last")]
    [InlineData("#5 ", "#5 2a ", "'2a' is neither")]
    public void ABadDumpIsRefused(string text, string replacement, string cause) =>
        Replay("a.vcd", Vcd(Brief).Replace(text, replacement)).AssertRefused("a.vcd:", cause);
}
