using System.Numerics;
using NfDisplayDrivers.Models;

namespace NfDisplayDrivers.Tool;

/// <summary>
/// What would make the picture wrong although no rule is broken: mostly, traffic that was meant for other glass.
/// Each fault is null if the traffic shows no sign of it.
/// </summary>
internal sealed class PictureFaults(Panel panel, ChipModel chip, DrawingSurvey drawing)
{
    private readonly int _unwritten = chip.WrittenInView().Count(written => !written);
    private readonly Area _glass = Area.GlassOf(panel);

    public string? Depth => drawing.OtherDepth is int depth
        ? $"the windows are filled with {depth}-bit pixels, but COLMOD (3Ah) has the chip take {drawing.MismatchedChipDepth} bits"
        : null;

    public string? Shear => drawing.Shear is var (window, sent)
        ? $"a window of {window.Width}x{window.Height} got the pixels of {sent.Width}x{sent.Height}, so it is one pixel too "
            + $"{(window.Width > sent.Width ? "wide" : "narrow")}, which shears the picture; "
            + "CASET (2Ah) takes the last column, x + width - 1"
        : null;

    public string? Offset
    {
        get
        {
            if (!MissesGlass)
            {
                return null;
            }

            Area drawn = drawing.DrawnOn(panel)!.Value;
            bool isTurned = (drawn.Width, drawn.Height) == (_glass.Height, _glass.Width) && _glass.Width != _glass.Height;
            string suspect = drawing.HasShortWindow ? "a CASET (2Ah) or RASET (2Bh) with fewer than its four parameters"
                : isTurned ? "the rotation, as MV in MADCTL (36h) does not match the windows"
                : drawn.Width > _glass.Width || drawn.Height > _glass.Height ? "the size"
                : "the offset";
            return $"{(_unwritten > 0 ? $"{NeverWritten}, and " : "")}the windows miss the glass; suspect {suspect}: "
                + $"the drawing covers {drawn}, but the glass is {_glass}";
        }
    }

    public string? Inversion => chip.ShowsNegative
        ? $"the picture is a negative, since the chip's inversion is {(panel.NeedsInversion ? "off" : "on")} "
            + $"and this glass needs it {(panel.NeedsInversion ? "on" : "off")}"
        : null;

    public string? Order => chip.ExchangesRedAndBlue
        ? $"red and blue are exchanged, since {(chip is DcsModel ? "MADCTL's" : "the chip's")} colour order is "
            + $"{NameOf(OtherOrder)} and this glass is {NameOf(panel.SubpixelOrder)}"
        : null;

    public string? Mirroring => IsMirrored
        ? "the picture is a mirror image, since the mirrors and the exchange in MADCTL (36h) add up to no rotation on this glass"
        : null;

    public string? Idle => chip is DcsModel { IsIdle: true } ? "idle mode (39h) is on, which shows only eight colours" : null;

    public string? Unwritten => _unwritten > 0 && !MissesGlass
        ? $"{NeverWritten}, so noise shows: the screen is not cleared, or the recording ends too soon"
        : null;

    /// <summary>Names the presets that the traffic fits, and the flags that describe such glass.</summary>
    public string? OtherGlass
    {
        get
        {
            string flags = string.Join(' ', FlagsThatFit());
            string presets = string.Join(" or ", Presets.Names.Where(name => Fits(Presets.Find(name)!)));
            string[] fits =
            [
                .. presets == "" ? [] : new[] { $"the preset {presets}" },
                .. flags == "" ? [] : new[] { $"the glass that {flags} describes" },
            ];
            return fits is [] ? null : $"the traffic fits {string.Join(", or ", fits)}; if that is your glass, replay with it";
        }
    }

    private string NeverWritten =>
        $"{_unwritten:N0} {(_unwritten == 1 ? "pixel in view was" : "pixels in view were")} never written";

    private SubpixelOrder OtherOrder => panel.SubpixelOrder == SubpixelOrder.Rgb ? SubpixelOrder.Bgr : SubpixelOrder.Rgb;

    // Scrolling brings rows into view that lie beyond the glass, so it is right to draw there.
    private bool MissesGlass =>
        drawing.DrawnOn(panel) is Area drawn
        && !(drawing.Opcodes.Contains(Op.ScrollStart) ? _glass with { Y = 0, Height = panel.RamHeight } : _glass).Contains(drawn);

    // Each exchange or mirror reflects the picture, and two reflections turn it.
    private bool IsMirrored =>
        drawing.Orientation is { } orientation && (BitOperations.PopCount((uint)orientation) % 2 == 1) != panel.NeedsMirroring;

    private static string NameOf(SubpixelOrder order) => order.ToString().ToUpperInvariant();

    private static Chip FamilyOf(Chip chip) => chip == Chip.St7735S ? Chip.St7735R : chip;

    private static string YesOrNo(bool value) => value ? "yes" : "no";

    // Another chip's registers do other things on this one, so only the sizes can speak for it.
    private bool Fits(Panel other) =>
        FamilyOf(other.Chip) == FamilyOf(panel.Chip) ? FitsOnThisChip(other) : FillsLargerRamOf(other) && CoversGlassOf(other);

    private bool FitsOnThisChip(Panel other) =>
        (other.SubpixelOrder != panel.SubpixelOrder) == chip.ExchangesRedAndBlue
        && (other.NeedsInversion != panel.NeedsInversion) == chip.ShowsNegative
        && (other.NeedsMirroring != panel.NeedsMirroring) == IsMirrored
        && (Area.GlassOf(other) == _glass && Area.RamOf(other) == Area.RamOf(panel)
            ? !MissesGlass && (chip.ExchangesRedAndBlue || chip.ShowsNegative || IsMirrored)
            : CoversGlassOf(other));

    private bool FillsLargerRamOf(Panel other) =>
        drawing.HasFilledRamOf(other) && Area.RamOf(other).Pixels > Area.RamOf(panel).Pixels;

    // A fill of the whole RAM suits any glass, so it speaks for another one only if nothing speaks for this one.
    private bool CoversGlassOf(Panel other) => drawing.DrawnOn(other) == Area.GlassOf(other)
        ? drawing.DrawnOn(panel) != _glass
        : drawing.HasFilledRamOf(other) && Area.GlassOf(other) == Area.RamOf(other)
            && (MissesGlass || _unwritten > 0 || drawing.DrawnOn(panel) is null);

    private IEnumerable<string> FlagsThatFit()
    {
        Area drawn = MissesGlass ? drawing.DrawnOn(panel)!.Value : _glass;
        bool coversGlass = drawn.Pixels >= _glass.Pixels / 2 && Area.RamOf(panel).Contains(drawn);
        (bool Applies, string Flag)[] flags =
        [
            (coversGlass && (drawn.Width, drawn.Height) != (_glass.Width, _glass.Height), $"--size {drawn.Width}x{drawn.Height}"),
            (coversGlass && (drawn.X, drawn.Y) != (_glass.X, _glass.Y), $"--offset {drawn.X},{drawn.Y}"),
            (chip.ExchangesRedAndBlue, $"--order {NameOf(OtherOrder).ToLowerInvariant()}"),
            (chip.ShowsNegative, $"--inverted {YesOrNo(!panel.NeedsInversion)}"),
            (IsMirrored, $"--mirrored {YesOrNo(!panel.NeedsMirroring)}"),
        ];
        return flags.Where(flag => flag.Applies).Select(flag => flag.Flag);
    }
}
