using NfDisplayDrivers.Controls;

namespace Widgets.Tests;

public class ControlInputTests
{
    private readonly ControlPage _page = new(new Canvas(ControlPage.Width, ControlPage.Height));

    [Fact]
    public void AButtonClicksOnlyIfTheFingerCameDownAndLiftedOnIt()
    {
        _page.Stroke((70, 10), (65, 10));
        _page.Stroke((64, 10), (70, 10));
        _page.Stroke((30, 10), (70, 10));
        Assert.Empty(_page.Log);

        _page.Stroke((66, 2), (200, 10), (125, 27));
        Assert.Equal(["bare"], _page.Log);
    }

    [Fact]
    public void AToggleFlipsOnATapButNotWhenTheProgramSetsIt()
    {
        _page.Stroke((5, 40));
        _page.Stroke((5, 40), (5, 20));
        _page.Toggle.IsOn = false;
        _page.Stroke((90, 60));

        Assert.Equal(["toggle True", "toggle True"], _page.Log);
    }

    [Fact]
    public void ASliderFollowsTheFingerBeyondItsBoxAndReportsEachChangeOnce()
    {
        _page.Stroke((27, 80), (27, 90), (28, 0), (int.MaxValue, 0), (int.MinValue, 0));
        _page.Stroke((110, 120), (110, 118), (110, 50), (110, 0));

        Assert.Equal(["slider 0", "slider 1", "slider 55", "slider -10", "upright 30", "upright 90", "upright 100"], _page.Log);
    }

    [Fact]
    public void AListScrollsUnderADragAndChoosesOnATap()
    {
        _page.Stroke((20, 150), (20, 130), (20, 117));
        Assert.Equal((2, 0), (_page.List.FirstInView, _page.List.Selected));
        _page.Stroke((20, 125), (20, 140), (20, 125));
        _page.Stroke((20, 125), (120, 125));
        Assert.Empty(_page.Log);

        _page.Stroke((20, 125), (22, 129));
        Assert.Equal(["line 3"], _page.Log);
        Assert.Equal(2, _page.List.FirstInView);

        _page.List.MoveTo(2, 110);
        _page.Stroke((20, 157));
        _page.List.SetVisible(false);
        _page.Stroke((20, 125));
        Assert.Equal(["line 3", "line 4"], _page.Log);
    }

    [Fact]
    public void ADialogTakesAllInputWhileItIsOpen()
    {
        _page.Stroke((5, 5));
        _page.Stroke((120, 5));
        _page.Stroke((20, 40));
        _page.Stroke((20, 125));
        _page.Input.Turn(5);
        Assert.Same(_page.Yes, _page.Input.Focus);
        _page.Stroke((40, 60));
        _page.Stroke((40, 60));

        Assert.Equal(["ask", "yes", "toggle True"], _page.Log);
    }

    [Theory]
    [InlineData("disabled")]
    [InlineData("hidden")]
    [InlineData("dialog")]
    [InlineData("suspended")]
    public void APressIsDroppedWhenItsControlGoesOutOfReach(string how)
    {
        _page.Input.Touch(true, 70, 10);
        Action change = how switch
        {
            "disabled" => () => _page.Bare.IsEnabled = false,
            "hidden" => () => _page.Bare.SetVisible(false),
            "dialog" => _page.Dialog.Open,
            _ => _page.Backdrop.Suspend,
        };
        change();

        _page.Stroke((70, 10), (40, 60));

        Assert.Empty(_page.Log);
        Assert.False(_page.Bare.IsPressed);
    }

    [Fact]
    public void AnEncoderGoesRoundTheEnabledControlsAndAdjustsASliderOrAList()
    {
        ControlInput input = _page.Input;
        _page.Bare.IsEnabled = false;
        _page.Click();
        Assert.Same(_page.Button, input.Focus);
        input.Turn(1);
        _page.Click();
        input.Turn(1);
        _page.Click();
        input.Turn(3);
        input.Turn(int.MaxValue);
        _page.Click();
        input.Turn(-3);
        _page.Click();
        input.Turn(4);
        _page.Click();
        input.Turn(1);
        _page.Click();
        _page.Click();

        Assert.Equal(["toggle True", "slider -7", "slider 55", "line 4", "ask", "yes"], _page.Log);
        _page.Stroke((0, 0));
        Assert.Null(input.Focus);
        input.Turn(-1);
        Assert.Same(_page.Chooser, input.Focus);
    }

    [Fact]
    public void OnlyThePageInSightTakesInput()
    {
        Canvas canvas = new(40, 40);
        Backdrop first = new(canvas, Rgb565.Red), second = new(canvas, Rgb565.Blue);
        PageSet pages = new(first, second);
        ControlInput input = new(pages);
        _ = new Button(first, 0, 0, 40, 40) { Clicked = () => pages.Show(second) };
        Toggle toggle = new(second, 0, 0, 40, 20);
        input.Turn(1);
        input.Touch(true, 5, 5);
        pages.Show(first);
        input.Touch(false, 5, 5);
        Assert.Same(first, pages.Current);

        input.Touch(true, 5, 5);
        input.Touch(false, 5, 5);
        Assert.Equal((Rgb565.Blue, false), (canvas.GetPixel(1, 30), toggle.IsOn));
        input.Touch(true, 5, 5);
        input.Touch(false, 5, 5);
        Assert.True(toggle.IsOn);
    }

    [Fact]
    public void AHandlerThatThrowsLeavesTheInputReady()
    {
        _page.Bare.Clicked = () => throw new TimeoutException();
        Assert.Throws<TimeoutException>(() => _page.Stroke((70, 10)));

        _page.Stroke((5, 40));

        Assert.False(_page.Bare.IsPressed);
        Assert.Equal(["toggle True"], _page.Log);
    }
}
