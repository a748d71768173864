using Apps.Clock;
using Apps.Settings;
using Apps.Thermostat;

namespace NfDisplayDrivers.Bench;

/// <summary>
/// The rows for the programs in FirstScreens, which were written against release 1.0 and stay as they are. Their own
/// instructions are not counted.
/// </summary>
internal static class FirstScreenJobs
{
    private const string Square = "st7789-240x240";
    private const string Tall = "st7789-240x320";

    /// <summary>Each row's budget is what it cost in release 1.0.</summary>
    public static Row[] Rows =>
    [
        new("thermostat: DrawAll", ThermostatFace, 794_043) { Preset = Square },
        new("thermostat: ShowDigits", ThermostatDigits, 268_585) { Preset = Square },
        new("clock: DrawAll", ClockFace, 1_153_899) { Preset = Square },
        new("clock: MoveTo", ClockHand, 220_776) { Preset = Square },
        new("settings: DrawAll", display => new Work(new SettingsScreen(display).DrawAll), 283_404) { Preset = Tall },
        new("settings: Select", SettingsSelection, 194_346) { Preset = Tall },
        new("settings: AddSample", SettingsSample, 57_115) { Preset = Tall },
    ];

    private static Work ThermostatFace(Display display)
    {
        ThermostatScreen screen = new(display, smoothByHand: false);
        return new Work(() => screen.DrawAll(210));
    }

    private static Work ThermostatDigits(Display display)
    {
        ThermostatScreen screen = new(display, smoothByHand: false);
        screen.DrawAll(210);
        return new Work(() => screen.ShowDigits(211));
    }

    private static Work ClockFace(Display display)
    {
        ClockScreen screen = new(display);
        return new Work(() => screen.DrawAll(365774));
    }

    private static Work ClockHand(Display display)
    {
        ClockScreen screen = new(display);
        screen.DrawAll(365774);
        return new Work(() => screen.MoveTo(365775));
    }

    private static Work SettingsSelection(Display display)
    {
        SettingsScreen screen = new(display);
        screen.DrawAll();
        return new Work(() => screen.Select(6));
    }

    private static Work SettingsSample(Display display)
    {
        SettingsScreen screen = new(display);
        screen.DrawAll();
        screen.Select(6);
        for (int i = 0; i < 60; i++)
        {
            screen.AddSample(50 + (i * 37 % 23));
        }

        return new Work(() => screen.AddSample(70));
    }
}
