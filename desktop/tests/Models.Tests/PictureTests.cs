using NfDisplayDrivers.Models;

namespace Models.Tests;

public class PictureTests
{
    [Theory]
    [InlineData(0, 0, 0)]
    [InlineData(90, 2, 0)]
    [InlineData(180, 2, 1)]
    [InlineData(270, 0, 1)]
    public void UprightBringsTheDrawingsOriginToTheTopLeft(int degrees, int glassX, int glassY)
    {
        var glass = new Picture(3, 2) { [glassX, glassY] = 0xFF0000 };

        Assert.Equal(0xF800, glass.Upright(degrees).GetRgb565(0, 0));
    }
}
