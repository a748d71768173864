namespace Library.Tests;

/// <summary>An open SSD1783 or PT6891 with its model and its traffic.</summary>
internal sealed class ChipRig<TDisplay, TModel>(Panel panel, Wiring wiring = null)
    : DisplayRig<TDisplay, TModel>(panel, wiring, ReplyPath.SeparateOutput)
    where TDisplay : Display
    where TModel : RegisterChipModel
{
    public string Register(byte opcode) => Convert.ToHexString(Model.Register(opcode));

    /// <summary>Gives every pixel a colour of its own, and returns a canvas with the same.</summary>
    public Canvas DrawPattern()
    {
        ushort[] pixels = [.. Enumerable.Range(1, Display.Width * Display.Height).Select(i => (ushort)(i * 40503))];
        Display.DrawPixels(0, 0, Display.Width, Display.Height, pixels);
        return Glasses.Drawn(
            Display.Width, Display.Height, canvas => canvas.DrawPixels(0, 0, canvas.Width, canvas.Height, pixels));
    }

    public void AssertShows(Func<int, int, ushort> expected) =>
        Simulation.AssertShows(Display.Width, Display.Height, expected, Display.ColorDepth);

    /// <summary>No rule is broken, and the only cautions are those from the given sections of the datasheet.</summary>
    public void AssertClean(params string[] sections)
    {
        Model.Render();
        Assert.Empty(Model.Violations);
        Assert.DoesNotContain(
            Model.Cautions, caution => !sections.Any(section => caution.Source == $"{Model.Name} {section}"));
    }

    /// <summary>The check fails at first, and passes after the change, after sleep and after a loss of power.</summary>
    public void AssertLasts(Action<TDisplay> change, Func<ChipRig<TDisplay, TModel>, bool> holds)
    {
        Assert.False(holds(this), "before the change");
        change(Display);
        Assert.True(holds(this), "after the change");
        SleepAndWake();
        Assert.True(holds(this), "after waking");
        LosePowerAndRestart();
        Assert.True(holds(this), "after restarting");
    }

    public void AssertRefused(string cause, Action<TDisplay> call)
    {
        int events = Traffic.Events.Count;
        Assert.Contains(cause, Assert.ThrowsAny<ArgumentException>(() => call(Display)).Message, StringComparison.Ordinal);
        Assert.Equal(events, Traffic.Events.Count);
    }

    /// <summary>The framework calls that the work makes, other than those that do not allocate.</summary>
    public List<ApiCall> AllocatingCallsOf(Action<TDisplay> work)
    {
        List<ApiCall> calls = [];
        Simulation.Board.Called += calls.Add;
        work(Display);
        Simulation.Board.Called -= calls.Add;
        return calls.FindAll(call => call is not (ApiCall.SpiWriteWords or ApiCall.SpiTransferWords or ApiCall.PinToggle));
    }
}
