using System.Diagnostics.CodeAnalysis;

namespace NfDisplayDrivers.Runner;

[StandsFor("System.Threading.WaitHandle")]
[SuppressMessage("Style", "IDE0060", Justification = "The signatures are nanoFramework's, which ignores exitContext too.")]
internal abstract class NanoWaitHandle(bool isSet, bool resetsItself) : MarshalByRefObject
{
    private bool _isSet = isSet;

    public static bool WaitAll(NanoWaitHandle[] handles) => WaitAll(handles, Timeout.Infinite, false);

    public static bool WaitAll(NanoWaitHandle[] handles, int milliseconds, bool exitContext) =>
        Await(() => handles.All(handle => handle._isSet) && handles.All(handle => handle.TryTake()), milliseconds);

    public static int WaitAny(NanoWaitHandle[] handles) => WaitAny(handles, Timeout.Infinite, false);

    public static int WaitAny(NanoWaitHandle[] handles, int milliseconds, bool exitContext)
    {
        int taken = -1;
        bool TakeOne() => (taken = Array.FindIndex(handles, handle => handle.TryTake())) >= 0;
        return Await(TakeOne, milliseconds) ? taken : WaitHandle.WaitTimeout;
    }

    public bool WaitOne() => WaitOne(Timeout.Infinite, false);

    public bool WaitOne(int milliseconds, bool exitContext) => Await(TryTake, milliseconds);

    public bool Set()
    {
        _isSet = true;
        Machine.Current.Scheduler.Signal();
        return true;
    }

    public bool Reset()
    {
        _isSet = false;
        return true;
    }

    private static bool Await(Func<bool> tryTake, int milliseconds)
    {
        if (milliseconds != 0)
        {
            // A frame ends here even if the event is set already, as it is when a program cannot keep up.
            Machine.Current.Scheduler.Rest();
        }

        return Machine.Current.Scheduler.Await(new Wait(tryTake), NanoThread.Checked(TimeSpan.FromMilliseconds(milliseconds)));
    }

    private bool TryTake()
    {
        bool wasSet = _isSet;
        _isSet &= !resetsItself;
        return wasSet;
    }
}

[StandsFor("System.Threading.AutoResetEvent")]
internal sealed class NanoAutoResetEvent(bool initialState) : NanoWaitHandle(initialState, resetsItself: true);

[StandsFor("System.Threading.ManualResetEvent")]
internal sealed class NanoManualResetEvent(bool initialState) : NanoWaitHandle(initialState, resetsItself: false);
