using static NfDisplayDrivers.Runner.NanoSleep;

namespace NfDisplayDrivers.Runner;

/// <summary>An ESP32's deep sleep: the program is lost, the pins float, and waking starts the program afresh.</summary>
internal sealed class DeepSleep(Machine machine)
{
    private int _sleeps;

    public TimeSpan? Duration { get; set; }

    /// <summary>The buttons that wake the board: any one of them, or else all together.</summary>
    public Dictionary<WakeupCause, (int[] Pins, bool AnyOne)> Triggers { get; } = [];

    public bool IsAsleep { get; private set; }

    public WakeupCause Cause { get; private set; }

    public WakeupGpioPin WokenBy { get; private set; }

    /// <summary>For the running thread, which never returns from it.</summary>
    public void Start()
    {
        IsAsleep = true;
        int sleep = ++_sleeps;
        if (Duration >= TimeSpan.Zero)
        {
            machine.Scheduler.At(machine.Board.Clock.Now + Duration.Value, () => WakeIf(sleep == _sleeps, WakeupCause.Timer, []));
        }

        machine.Scheduler.At(machine.Board.Clock.Now, FollowButtons);
        machine.Scheduler.Rest();
        Fiber.Current.HandBack();
    }

    public void FollowButtons()
    {
        foreach ((WakeupCause cause, (int[] pins, bool anyOne)) in Triggers.ToList())
        {
            int[] pressed = Array.FindAll(pins, machine.Buttons.IsPressed);
            WakeIf(pressed.Length > 0 && (anyOne || pressed.Length == pins.Length), cause, pressed);
        }
    }

    private void WakeIf(bool condition, WakeupCause cause, int[] pins)
    {
        if (condition && IsAsleep)
        {
            (IsAsleep, Cause, Duration) = (false, cause, null);
            WokenBy = (WakeupGpioPin)(cause == WakeupCause.Ext1 ? pins.Sum(pin => 1L << pin) : 0);
            Triggers.Clear();
            machine.Start();
        }
    }
}
