using System.Reflection;
using NfDisplayDrivers;
using Xunit;

namespace Device.Tests;

public class BoardTableTests
{
    [Fact]
    public void TheManualsTableOfBoardsIsTheLibrarys()
    {
        IEnumerable<string> boards =
            from method in typeof(Esp32Board).GetMethods(BindingFlags.Public | BindingFlags.Static)
            let board = (Esp32Board)method.Invoke(null, null)
            let power = board.PowerPin == Wiring.NoPin ? "" : $"{board.PowerPin}"
            select $"{method.Name} {board.Panel.Spec.Name} {board.MisoPin} {power}";
        IEnumerable<string> rows =
            from line in File.ReadLines(Repository.PathOf("docs/panels.md"))
            let cells = line.Split('|', StringSplitOptions.TrimEntries)
            where cells is ["", ['`', ..], _, _, _, _, ""]
            let power = cells[5].Split(' ') is ["Pin", var pin, "is", "its", "power", ..] ? pin : ""
            select $"{cells[1].Trim('`')} {cells[3]} {cells[4].Trim('(', ')')} {power}";

        Assert.Equal(boards.Order(), rows.Order());
    }
}
