using NfDisplayDrivers.Widgets;

namespace Tool.Tests;

/// <summary><c>nfdisplay image --draw</c>.</summary>
public sealed class DrawnPictureTests : IDisposable
{
    private const string Art = """
        using NfDisplayDrivers;
        using NfDisplayDrivers.Widgets;
        namespace Shop
        {
            public class Art
            {
                private readonly ushort _ink = 0xFD89;

                public static Image Shown() => Assets.Card.Load();

                private static void Disc(Surface surface) => surface.FillCircle(9, 8, 6, 0x3EB1);

                public void Card(Surface surface) => surface.FillRoundedRectangle(2, 3, surface.Width - 4, 9, 4, _ink);

                public static void Fails(Surface surface) => surface.DrawImage(0, 0, null);
            }
        }
        """;

    private static readonly string[] Size = ["--width", "30", "--height", "20"];

    private readonly Workbench _bench = new();

    private string Source => _bench.Folder.Write("Art.cs", Art);

    private string StandIn => _bench.Folder.Write(
        "Card.cs", "namespace Assets { class Card { public static NfDisplayDrivers.Image Load() => null; } }");

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void TheImageIsWhatTheMethodDraws()
    {
        Canvas expected = new(30, 20);
        expected.Clear(0x10A6);
        expected.FillRoundedRectangle(2, 3, 26, 9, 4, 0xFD89);

        byte[] file = _bench.Convert(
            "image", Source, [StandIn, "--draw", "Art.Card", "--background", "0x10A6", "--in-flash", .. Size]);

        Assert.Equal(Workbench.Pixels(expected), Workbench.DrawOver(FlashImage.FromReader(Stage.ReaderOf(file)), 0));
    }

    [Fact]
    public void WhatTheMethodLeavesAloneCanStayTransparent()
    {
        Canvas expected = new(30, 20);
        expected.Clear(0x8123);
        expected.FillCircle(9, 8, 6, 0x3EB1);

        Image image = _bench.ToImage(Source, [StandIn, "--draw", "Disc", "--transparency", "alpha", .. Size]);

        Assert.Equal(Workbench.Pixels(expected), Workbench.DrawOver(image, 0x8123));
    }

    [Fact]
    public void TheFilesMayUseTheClassThatIsToBeWrittenAndMayIncludeIt()
    {
        string output = _bench.Folder["Card.cs"];
        string[] flags = ["--draw", "Shop.Art.Card", "--in-flash", "-o", output, .. Size];

        ToolRun.Of(["image", Source, .. flags]).AssertFine();
        string first = File.ReadAllText(output);
        ToolRun.Of(["image", output, Source, .. flags]).AssertFine();

        Assert.Equal(first, File.ReadAllText(output));
    }

    [Fact]
    public void TheMethodMayDrawAnAssetThatIsInAResource()
    {
        string picture = _bench.WritePng(30, 20, (x, y) => Rgba.FromRgb565((ushort)(0x1234 + (x * y))));
        ToolRun.Of("image", picture, "--resource", "-o", _bench.Folder["Logo.cs"]).AssertFine();
        string source = _bench.Folder.Write(
            "Page.cs", "class Page { void Draw(NfDisplayDrivers.Surface page) => page.DrawImage(0, 0, Assets.Logo.Load()); }");
        string[] flags = [_bench.Folder["Logo.cs"], "--draw", "Draw", .. Size];

        Assert.Equal(Workbench.Draw(_bench.ToImage(picture)), Workbench.Draw(_bench.ToImage(source, flags)));
        File.Delete(_bench.Folder["FlashAssets.resx"]);
        _bench.Run("image", source, flags).AssertRefused("FlashAssets.resx", "Assets_Logo");
    }

    [Theory]
    [InlineData("Art.Missing", "no method Art.Missing", "Shop.Art.Disc")]
    [InlineData("Fails", "Art.Fails threw ArgumentNullException", "image is null")]
    public void AWrongMethodIsRefused(string method, params string[] words) =>
        _bench.Run("image", Source, [StandIn, "--draw", method, .. Size]).AssertRefused(words);

    [Fact]
    public void WrongFilesAndFlagsAreRefused()
    {
        _bench.Run("image", Source, ["--draw", "Disc", .. Size]).AssertRefused("Art.cs:9: error CS0103");
        _bench.Run("image", Source, "--draw", "Disc", "--width", "9").AssertRefused("--width and --height");
        _bench.Run("image", Source).AssertRefused("--draw");
        _bench.Run("image", Workbench.Sample("gray.png"), ["--draw", "Disc", .. Size]).AssertRefused("takes .cs files");
    }
}
