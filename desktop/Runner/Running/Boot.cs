using System.Runtime.CompilerServices;

namespace NfDisplayDrivers.Runner;

/// <summary>What the firmware keeps for a program from its start until it ends or the board restarts.</summary>
internal sealed class Boot(Machine machine)
{
    private readonly CallbackThread _timers = new(machine, ThreadPriority.Normal);
    private readonly CallbackThread _pinEvents = new(machine, ThreadPriority.Highest);
    private int _threads;

    public TimeSpan Time { get; } = machine.Board.Clock.Now;

    public bool IsOver { get; set; }

    public ConditionalWeakTable<object, NanoMonitor> Monitors { get; } = [];

    public int NextThreadId() => ++_threads;

    public void PostTimer(Action callback) => Post(_timers, callback);

    public void PostPinEvent(Action callback) => Post(_pinEvents, callback);

    private void Post(CallbackThread thread, Action callback)
    {
        if (!IsOver)
        {
            thread.Post(callback);
        }
    }
}
