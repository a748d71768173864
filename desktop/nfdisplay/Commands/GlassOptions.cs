using System.CommandLine;
using NfDisplayDrivers.Models;

namespace NfDisplayDrivers.Tool;

/// <summary>The flags of every command that ends with a picture of the glass.</summary>
internal sealed class GlassOptions
{
    private readonly Option<string> _png = new("--png") { Description = "Save a picture of the glass.", HelpName = "FILE" };

    private readonly Choice<Rotation> _rotation = new(
        "--rotation",
        "The rotation that is drawn in, and that is upright in the picture.",
        [.. Enum.GetValues<Rotation>().Select(rotation => ($"{(int)rotation}", rotation))]);

    private readonly Choice<int> _scale = new(
        "--scale", "Enlarge the picture.", [.. Enumerable.Range(1, 8).Select(scale => ($"{scale}", scale))]);

    public GlassOptions(Command command)
    {
        Description = new PanelOptions(command);
        command.Add(_png);
        command.Add(_rotation);
        command.Add(_scale);
    }

    public PanelOptions Description { get; }

    public static Choice<Platform> CreateBoardOption() => new(
        "--board",
        "The platform that the driver runs on.",
        ("esp32", Platform.Esp32),
        ("stm32", Platform.Stm32),
        ("portable", Platform.Portable));

    public string? PngPath(ParseResult parsed) => parsed.GetValue(_png);

    /// <summary>The panel that was asked for, or else <paramref name="fallback"/>, in the rotation that was asked for.</summary>
    public Panel Panel(ParseResult parsed, Panel? fallback = null)
    {
        Panel panel = Description.Read(parsed, fallback);
        panel.Rotation = _rotation.Read(parsed);
        return panel;
    }

    public byte[] EncodePng(ParseResult parsed, ChipModel model) =>
        Png.Encode(model.Render().Upright((int)_rotation.Read(parsed)), _scale.Read(parsed));

    public IEnumerable<string> NotesOnUnusedFlags(ParseResult parsed) =>
        parsed.Has(_png) ? [] : parsed.NoEffect("no picture is saved without --png", _scale);
}
