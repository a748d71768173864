using System.CommandLine;

namespace NfDisplayDrivers.Tool;

internal static class PanelsCommand
{
    public static Command Create()
    {
        Command command = new("panels", "List the presets, one a line.");
        command.SetAction(parsed =>
        {
            int width = Presets.Names.Max(name => name.Length);
            foreach (string name in Presets.Names)
            {
                parsed.InvocationConfiguration.Output.WriteLine($"{name.PadRight(width)}  {Describe(Presets.Find(name)!)}");
            }
        });
        return command;
    }

    private static string Describe(Panel panel) =>
        $"{panel.Width}x{panel.Height} at ({panel.OffsetX}, {panel.OffsetY}) in {panel.RamWidth}x{panel.RamHeight} RAM, "
        + panel.SubpixelOrder.ToString().ToUpperInvariant()
        + (panel.NeedsInversion ? ", inverted" : "")
        + (panel.NeedsMirroring ? ", mirrored" : "")
        + $", {panel.ClockHz / 1e6:0.##} MHz";
}
