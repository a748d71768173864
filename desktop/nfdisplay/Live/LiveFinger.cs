using NfDisplayDrivers.Runner;

namespace NfDisplayDrivers.Tool;

/// <summary>
/// Follows the page's pointer with the finger. A click may be over before the virtual clock has moved at all, so its steps are
/// drawn out until a loop that polls can see each.
/// </summary>
internal sealed class LiveFinger(Machine machine)
{
    private TimeSpan? _downAt;
    private TimeSpan _nextStep;
    private TimeSpan _movedAt;

    public void Press(int x, int y)
    {
        _movedAt = Later(machine.Now, _nextStep);
        if (_downAt is null)
        {
            (_downAt, _nextStep) = (_movedAt, _movedAt + VirtualFinger.Rest);
        }

        machine.Scheduler.At(_movedAt, () => machine.Touch.Finger.Press(x, y));
    }

    public void Lift()
    {
        if (_downAt is { } down)
        {
            TimeSpan up = Later(machine.Now, Later(down + VirtualFinger.TapTime, _movedAt + VirtualFinger.Rest));
            (_downAt, _nextStep) = (null, up + VirtualFinger.Rest);
            machine.Scheduler.At(up, machine.Touch.Finger.Lift);
        }
    }

    private static TimeSpan Later(TimeSpan one, TimeSpan other) => one > other ? one : other;
}
