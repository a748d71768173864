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
            select $"{method.Name} {board.Panel.Spec.Name} {board.Panel.ClockHz / 1_000_000} {board.MisoPin} {power}";
        IEnumerable<string> rows =
            from line in File.ReadLines(Repository.PathOf("docs/panels.md"))
            let cells = line.Split('|', StringSplitOptions.TrimEntries)
            where cells is ["", ['`', ..], _, _, _, _, _, _, ""]
            select $"{cells[1].Trim('`')} {cells[3]} {cells[4]} {cells[5].Trim('(', ')')} {cells[6]}";

        Assert.Equal(boards.Order(), rows.Order());
    }
}
