using NfDisplayDrivers.Controls;

namespace Widgets.Tests;

public class DialogTests
{
    private readonly Canvas _canvas = new(ControlPage.Width, ControlPage.Height);
    private readonly ControlPage _page;

    public DialogTests() => _page = new(_canvas);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void HiddenOrRemovedItTakesItsPartsAlong(bool isRemoved)
    {
        int[] closed = Pixels.Of(_canvas);
        _page.Dialog.SetVisible(true);
        Assert.True(_page.Yes.IsVisible);

        (isRemoved ? _page.Dialog.Remove : (Action)(() => _page.Dialog.SetVisible(false)))();

        Pixels.AssertSame(closed, Pixels.Of(_canvas), ControlPage.Width);
        _page.Dialog.Open();
        Assert.Equal(!isRemoved, _page.Yes.IsVisible);
    }

    [Fact]
    public void MovedItTakesItsPartsAlong()
    {
        _page.Dialog.Open();

        _page.Dialog.MoveTo(4, 70);

        Assert.Equal(_page.Yes.Color, _canvas.GetPixel(24, 127));
        _page.Stroke((24, 127));
        Assert.Equal(["yes"], _page.Log);
    }

    [Fact]
    public void TwoDialogsCanShareAButton()
    {
        new Dialog(_page.Backdrop, 14, 10, 100, 80, "Really?", new TextStyle(Fonts.Fixed6x8())).Add(_page.Yes);
        _page.Dialog.Open();

        _page.Stroke((40, 60));

        Assert.Equal(["yes"], _page.Log);
    }
}
