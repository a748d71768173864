using NfDisplayDrivers.Controls;
using NfDisplayDrivers.Models;
using NfDisplayDrivers.Simulator;

namespace Widgets.Tests;

public class ControlPictureTests
{
    [Theory]
    [InlineData(Platform.Esp32, 1)]
    [InlineData(Platform.Esp32, 2)]
    [InlineData(Platform.Stm32, 3)]
    [InlineData(Platform.Stm32, 4)]
    public void AfterEveryStepTheGlassShowsAPlainDrawingOfTheState(Platform platform, int seed)
    {
        Random random = new(seed);
        Simulation simulation = new(Panels.St7735R_Black_128x160(), platform);
        ControlPage page = new(simulation.Open(), random.Next(1, 30));
        for (int step = 0; step < 300; step++)
        {
            Act(page, random);
            Picture glass = simulation.Look();
            int[] shown = [.. Enumerable.Range(0, 128 * 160).Select(i => (int)glass.GetRgb565(i % 128, i / 128))];
            Pixels.AssertSame(Pixels.Of(page.DrawPlainly()), shown, ControlPage.Width);
        }

        Assert.True(page.Log.Select(line => line.Split(' ')[0]).Distinct().Count() >= 4, string.Join(", ", page.Log));
        Assert.Empty(simulation.Violations);
    }

    [Fact]
    public void AControlThatWasPaintedOverComesBackWholeWhenItIsPressed()
    {
        Canvas canvas = new(ControlPage.Width, ControlPage.Height);
        ControlPage page = new(canvas);
        canvas.FillRectangle(10, 40, 50, 10, Rgb565.Red);

        page.Input.Touch(true, 5, 35);

        Pixels.AssertSame(Pixels.Of(page.DrawPlainly()), Pixels.Of(canvas), ControlPage.Width);
    }

    [Fact]
    public void MakingControlsDrawsNothingAndARefusedOneLeavesNoTrace()
    {
        Canvas canvas = new(64, 64);
        Backdrop backdrop = new(canvas, Rgb565.Blue);
        TextStyle style = new(Fonts.Fixed6x8());
        Assert.Throws<ArgumentNullException>(() => new Button(backdrop, 0, 0, 40, 20, null, style));
        Assert.Throws<ArgumentException>(() => new Slider(backdrop, 0, 0, 40, 20, 5, 5));
        Assert.Throws<ArgumentOutOfRangeException>(() => new Toggle(backdrop, 0, 0, 40, 15));
        Assert.Throws<ArgumentException>(() => new ListControl(new ScrollingList(canvas, 0, 0, 60, 60, ["a"], style.Font)));
        new Dialog(backdrop, 0, 0, 60, 60, "?", style).Add(new Toggle(backdrop, 0, 0, 40, 20) { IsOn = true });
        Assert.All(Pixels.Of(canvas), pixel => Assert.Equal(Rgb565.Black, pixel));

        backdrop.Draw();

        Assert.All(Pixels.Of(canvas), pixel => Assert.Equal(Rgb565.Blue, pixel));
    }

    [Fact]
    public void AtAnySizeAChangeRepaintsAllThatDiffers() =>
        Gen.Select(Gen.Int[16, 90], Gen.Int[16, 90], Gen.Int[0, 100], Gen.Bool).Holds(
            test =>
            {
                (int width, int height, int value, bool isSlider) = test;
                Canvas canvas = new(96, 96);
                Backdrop backdrop = new(canvas, 0x1234);
                Control control = isSlider
                    ? new Slider(backdrop, 3, 3, width, height) { Value = value }
                    : new Toggle(backdrop, 3, 3, Math.Max(width, 28), height);
                ControlInput input = new(backdrop);
                backdrop.Draw();
                foreach (bool isPressed in (bool[])[true, false])
                {
                    input.Touch(isPressed, 3 + (width / 3), 3 + (height / 3));
                    int[] changed = Pixels.Of(canvas);
                    backdrop.Draw();
                    Pixels.AssertSame(Pixels.Of(canvas), changed, 96);
                }

                // Nothing is cut off by the box, whose edge is left for the rim.
                Assert.All(Enumerable.Range(3, height), y => Assert.Equal(0x1234, canvas.GetPixel(3, y)));
                Assert.All(Enumerable.Range(3, height), y => Assert.Equal(0x1234, canvas.GetPixel(control.Width + 2, y)));
                Assert.Contains(Rgb565.White, Pixels.Of(canvas));
            },
            150);

    [Fact]
    public void AnIconStandsAboveTheTextAndADialogCanBeAPicture()
    {
        Canvas canvas = new(64, 64), icon = new(10, 10);
        icon.Clear(0x1234);
        Backdrop backdrop = new(canvas, Rgb565.Black);
        Button button = new(backdrop, 0, 0, 60, 60, "", new TextStyle(Fonts.Fixed6x8())) { Icon = icon.Image };
        int FirstOfIcon() => Array.IndexOf(Pixels.Of(canvas), 0x1234);
        button.Show();
        Assert.Equal((25 * 64) + 25, FirstOfIcon());

        button.Text = "A";
        button.Show();
        Assert.Equal((19 * 64) + 25, FirstOfIcon());

        new Dialog(backdrop, 3, 2, icon.Image).Open();
        Assert.Equal((2 * 64) + 3, FirstOfIcon());
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 8)]
    public void WhatAnOpaquePictureHidesIsNotDrawn(bool isKeyed, int bandsDrawn)
    {
        Canvas canvas = new(64, 64), picture = new(64, 64);
        picture.Clear(0x1234);
        picture.Image.ColorKey = isKeyed ? 0x1234 : Image.NoColorKey;
        int bands = 0;
        Backdrop backdrop = new(canvas, Draw, 8);
        Dialog dialog = new(backdrop, 0, 0, picture.Image);

        dialog.Open();
        Assert.Equal((bandsDrawn, isKeyed ? 0x5678 : 0x1234), (bands, canvas.GetPixel(9, 9)));
        dialog.MoveTo(0, 4);
        Assert.Equal(0x5678, canvas.GetPixel(9, 3));
        dialog.Close();
        Assert.All(Pixels.Of(canvas), pixel => Assert.Equal(0x5678, pixel));

        void Draw(Surface band)
        {
            bands++;
            band.Clear(0x5678);
        }
    }

    [Theory]
    [InlineData("Fits", TextAlignment.Right, 0)]
    [InlineData("Far too long to fit", TextAlignment.Left, 90)]
    public void ALabelStraightOnASurfaceLooksAsOneOnAPlainBackdrop(string text, TextAlignment alignment, int steps)
    {
        Canvas straight = new(64, 8), composed = new(64, 8);
        straight.Clear(Rgb565.Red);
        TextStyle style = new(Fonts.Fixed6x8(), 0xFFE3, 0x1234) { Alignment = alignment };
        foreach (ScrollingLabel label in (ScrollingLabel[])
            [new(straight, 0, 0, 64, style), new(new Backdrop(composed, 0x1234), 0, 0, 64, style)])
        {
            label.Show(text);
            label.Step(steps);
        }

        Pixels.AssertSame(Pixels.Of(composed), Pixels.Of(straight), 64);
    }

    private static void Act(ControlPage page, Random random)
    {
        ControlInput input = page.Input;
        Control control = page.Controls[random.Next(page.Controls.Length)];
        (int x, int y) = (control.X + random.Next(-3, control.Width + 3), control.Y + random.Next(-3, control.Height + 3));
        switch (random.Next(23))
        {
            case < 4: input.Touch(true, x, y); break;
            case < 7: input.Touch(false, 0, 0); break;
            case < 10: page.Stroke((x, y)); break;
            case < 12: input.Turn(random.Next(-3, 4)); break;
            case < 15: input.Push(random.Next(2) == 0); break;
            case 15: control.IsEnabled = random.Next(3) > 0; break;
            case 16: page.Slider.Value = random.Next(-20, 70); page.Toggle.IsOn ^= true; break;
            case 17: page.Button.Text = random.Next(2) == 0 ? "Ask" : "Query"; control.RimColor = (ushort)random.Next(); break;
            case 18 when control != page.Yes: control.SetVisible(random.Next(3) > 0); break;
            case 19: page.Dialog.Open(); break;
            case 20: page.Click(); break;
            default: page.Dialog.Close(); break;
        }

        input.Turn(0);
    }
}
