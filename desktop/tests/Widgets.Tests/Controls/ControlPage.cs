using NfDisplayDrivers.Controls;

namespace Widgets.Tests;

/// <summary>One of each control on a patterned backdrop of 128x160, with a log of their handlers.</summary>
internal sealed class ControlPage
{
    public const int Width = 128;
    public const int Height = 160;

    public static readonly string[] Items = ["One", "Two", "Three", "Four", "Five", "Six", "Seven", "Eight"];

    public ControlPage(Surface surface, int bandHeight = 7)
    {
        TextStyle style = new(Fonts.Fixed6x8(), 0xFFE3);
        Backdrop = new(surface, DrawBackdrop, bandHeight);

        // Made first, so that opening has to raise it.
        Dialog = new(Backdrop, 14, 10, 100, 80, "Sure?", style) { Color = 0x21A9 };
        Yes = new(Backdrop, 30, 56, 50, 22, "Yes", style) { Color = 0x0451, Clicked = () => Note("yes", Dialog.Close) };
        Dialog.Add(Yes);
        Button = new(Backdrop, 2, 2, 60, 26, "Ask", style) { Color = 0x9813, Clicked = () => Note("ask", Dialog.Open) };
        Bare = new(Backdrop, 66, 2, 60, 26) { Clicked = () => Log.Add("bare") };
        Toggle = new(Backdrop, 2, 30, 96, 36) { Color = 0x0E25, Changed = () => Log.Add($"toggle {Toggle.IsOn}") };
        Slider = new(Backdrop, 6, 68, 88, 32, -10, 55) { Color = 0xF9A2, Changed = () => Log.Add($"slider {Slider.Value}") };
        Upright = new(Backdrop, 100, 31, 26, 124) { Step = 30, Changed = () => Log.Add($"upright {Upright.Value}") };
        List = new(Backdrop, 2, 104, 96, 48, Items, style.Font, 16);
        Chooser = new(List) { Chosen = () => Log.Add($"line {List.Selected}") };
        Input = new(Backdrop);
        Backdrop.Suspend();
        List.Show(0);
        Backdrop.Draw();
    }

    public List<string> Log { get; } = [];

    public Backdrop Backdrop { get; }

    public Dialog Dialog { get; }

    public Button Yes { get; }

    public Button Button { get; }

    public Button Bare { get; }

    public Toggle Toggle { get; }

    public Slider Slider { get; }

    public Slider Upright { get; }

    public ScrollingList List { get; }

    public ListControl Chooser { get; }

    public ControlInput Input { get; }

    public Control[] Controls => [Button, Bare, Toggle, Slider, Upright, Chooser, Yes];

    /// <summary>A finger that comes down at the first point, visits the others and lifts.</summary>
    public void Stroke(params (int X, int Y)[] points)
    {
        Array.ForEach(points, point => Input.Touch(true, point.X, point.Y));
        Input.Touch(false, 0, 0);
    }

    public void Click()
    {
        Input.Push(true);
        Input.Push(false);
    }

    /// <summary>The same state, drawn straight on a canvas from measures that are written out here.</summary>
    public Canvas DrawPlainly()
    {
        Canvas canvas = new(Width, Height);
        DrawBackdrop(canvas);
        Draw(Button, () => DrawButton(canvas, Button));
        Draw(Bare, () =>
        {
            int[] insets = Bare.IsEnabled ? [] : [10, 4, 2, 1, 1, 0, 0, 0, 1, 1, 2, 3, 6];
            for (int i = 0; i < insets.Length; i++)
            {
                canvas.FillRectangle(66 + insets[i], 2 + (2 * i), 60 - (2 * insets[i]), 1, Rgb565.Black);
            }

            canvas.FillSmoothRoundedRectangle(81, 2, Bare.IsPressed ? 30 : 0, 5, 3, new SmoothBrush(Bare.RimColor));
        });
        Draw(Toggle, () =>
        {
            canvas.FillSmoothRoundedRectangle(46, 36, 45, 23, 12, Brush(Toggle, Toggle.IsOn ? Toggle.Color : Toggle.TrackColor));
            canvas.FillSmoothCircle(Toggle.IsOn ? 79 : 57, 47, 8, Knob(Toggle));
        });
        Draw(Slider, () =>
        {
            int knob = 17 + Slider.Value + 10;
            Track(Brush(Slider, Slider.TrackColor), 82, 83, 3, knob, 80, 83 - knob, 7);
            Track(Brush(Slider, Slider.Color), 17, 83, 3, 17, 80, knob - 16, 7);
            canvas.FillSmoothCircle(knob, 83, 8, Knob(Slider));
        });
        Draw(Upright, () =>
        {
            int knob = 143 - (((Upright.Value * 101) + 50) / 100);
            Track(Brush(Upright, Upright.TrackColor), 112, 42, 3, 109, 42, 7, knob - 41);
            Track(Brush(Upright, Upright.Color), 112, 143, 3, 109, knob, 7, 144 - knob);
            canvas.FillSmoothCircle(112, knob, 8, Knob(Upright));
        });

        // The list's own look has its own tests.
        Canvas under = new(Width, Height);
        under.DrawCanvas(0, 0, canvas);
        new ScrollingList(new Backdrop(canvas, band => band.DrawCanvas(0, 0, under)), 2, 104, 96, 48, Items, Fonts.Fixed6x8(), 16)
            .Show(List.Selected, List.FirstInView);
        Draw(Chooser, () => { });
        if (Dialog.IsOpen)
        {
            canvas.FillSmoothRoundedRectangle(14, 10, 100, 80, 14, new SmoothBrush(Rgb565.Blend(0x21A9, 0xFFE3, 96)));
            canvas.FillSmoothRoundedRectangle(15, 11, 98, 78, 13, new SmoothBrush(0x21A9));
            canvas.DrawText(28, 24, "Sure?", new TextStyle(Fonts.Fixed6x8(), 0xFFE3) { Transparent = true });
            Draw(Yes, () => DrawButton(canvas, Yes));
        }

        return canvas;

        void Track(SmoothBrush brush, int endX, int endY, int radius, int x, int y, int width, int height)
        {
            canvas.FillSmoothRoundedRectangle(endX - radius, endY - radius, 7, 7, 4, brush);
            canvas.FillRectangle(x, y, width, height, brush.Color);
        }

        void Draw(Control control, Action face)
        {
            if (control.IsVisible)
            {
                face();
                int rim = control.IsPressed && control == Chooser ? 4 : control == Input.Focus ? 2 : 0;
                canvas.DrawSmoothRoundedRectangle(
                    control.X, control.Y, control.Width, control.Height, 10, rim, Brush(control, control.RimColor));
            }
        }
    }

    private static void DrawBackdrop(Surface band)
    {
        for (int y = 0; y < Height; y += 5)
        {
            band.FillRectangle(0, y, Width, 5, (ushort)(0x1234 + (y * 517)));
            band.FillRectangle(y * 3 / 4, 0, 2, y, 0x8A51);
        }
    }

    private static SmoothBrush Brush(Control control, ushort color) =>
        new(control.IsEnabled ? color : Rgb565.Blend(color, 0x630C, 170));

    private static SmoothBrush Knob(Control control) =>
        Brush(control, Rgb565.Blend(Rgb565.White, control.Color, control.IsPressed ? 96 : 0));

    private static void DrawButton(Canvas canvas, Button button)
    {
        SmoothBrush face = Brush(button, button.IsPressed ? Rgb565.Blend(button.Color, 0xFFE3, 72) : button.Color);
        canvas.FillSmoothRoundedRectangle(button.X, button.Y, button.Width, button.Height, 10, face);
        ushort ink = button.IsEnabled ? (ushort)0xFFE3 : Rgb565.Blend(0xFFE3, face.Color, 150);
        canvas.DrawText(
            button.X + (button.Width / 2) - (3 * button.Text.Length), button.Y + (button.Height / 2) - 4, button.Text,
            new TextStyle(Fonts.Fixed6x8(), ink) { Transparent = true });
    }

    private void Note(string line, Action then)
    {
        Log.Add(line);
        then();
    }
}
