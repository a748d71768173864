using Xunit;

namespace Device.Tests;

/// <summary>The library is one assembly, so nothing but this keeps its folders depending one way.</summary>
public class FolderTests
{
    private const string ChipList = "Chips/Chip.cs";

    // Each folder, and those that it may use.
    private static readonly OrderedDictionary<string, string[]> MayUse = new()
    {
        ["Basics"] = [],
        ["Drawing"] = ["Basics"],
        ["Repainting"] = ["Basics", "Drawing"],
        ["Text"] = ["Basics", "Drawing", "Repainting"],
        ["Bus"] = ["Basics"],
        ["Displays"] = ["Basics", "Drawing", "Bus"],
        ["Chips"] = ["Basics", "Drawing", "Bus", "Displays"],
        ["Boards"] = ["Basics", "Bus", "Displays", "Chips"],
    };

    // One of each kind of wrong turn, compiled along with the library.
    private static readonly (string Path, string Code)[] Planted =
    [
        ("Drawing/Planted.cs", "class A { DisplayBus bus; }"),
        ("Text/Planted.cs", "class B { object M() => Panels.St7789_240x320(); }"),
        ("Bus/Planted.cs", "class C { void M(Canvas[] canvases) { } }"),
        ("Displays/Planted.cs", "partial class Panel { bool M() => Chip == Chip.Pt6891; }"),
        ("Chips/St7789/Planted.cs", "class D { object M() => new Gc9102Spec(); }"),
        ("Chips/Planted.cs", "class E { bool M(Display display) => display is St7789; }"),
        ("Boards/Planted.cs", "class F { object M() => Panels.Ili9341_240x320(); }"),
    ];

    private static readonly FolderMap Map =
        new(RankOf, [.. Planted.Select(file => (file.Path, $"namespace NfDisplayDrivers {{ {file.Code} }}"))]);

    [Fact]
    public void FoldersDependOneWay() => Assert.Empty(Map.Uses.Where(use => !IsPlanted(use) && !IsAllowed(use)).ToList());

    [Fact]
    public void EachKindOfWrongTurnIsSeen() => Assert.Equal(
        Planted.Select(file => file.Path).Order(),
        Map.Uses.Where(use => IsPlanted(use) && !IsAllowed(use)).Select(use => use.From).Distinct().Order());

    [Theory]
    [InlineData("Ili9341")]
    [InlineData("Ili9342")]
    [InlineData("Gc9A01")]
    [InlineData("Gc9107")]
    [InlineData("St7796")]
    public void ADescribedChipUsesNothingThatAUsersOwnCouldNot(string chip)
    {
        Use[] uses = [.. Map.Uses.Where(use => ChipOf(use.From) == chip && ChipOf(use.To) != chip)];

        Assert.Contains(uses, use => use.To.EndsWith("/DcsChip.cs", StringComparison.Ordinal));

        // A preset hands its description over by internal constructors, so that a trimmed program keeps no other chip.
        Assert.DoesNotContain(uses, use => !use.IsPublic && !(use.From.Contains("/Panels.") && use.What.Contains("::.ctor(")));
    }

    private static bool IsPlanted(Use use) => use.From.EndsWith("/Planted.cs", StringComparison.Ordinal);

    // A chip's folder is known only to itself, to the one list and to the file with its boards.
    private static bool IsAllowed(Use use) =>
        (FolderOf(use.From) == FolderOf(use.To) || MayUse[FolderOf(use.From)].Contains(FolderOf(use.To)))
        && (ChipOf(use.To) is not string chip
            || ChipOf(use.From) == chip || use.From == ChipList || use.From == $"Boards/Esp32Board.{chip}.cs");

    private static string FolderOf(string path) => path.Split('/')[0];

    private static string ChipOf(string path) => path.Split('/') is ["Chips", string chip, _, ..] ? chip : null;

    private static int RankOf(string path) => (2 * MayUse.IndexOf(FolderOf(path))) + (ChipOf(path) == null ? 0 : 1);
}
