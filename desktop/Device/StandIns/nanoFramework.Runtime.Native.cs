// The part of nanoFramework.Runtime.Native 1.7.11 that `nfdisplay run` has. Signatures only.
namespace System
{
    public static class Environment
    {
        public static extern long TickCount64 { get; }
    }
}

namespace nanoFramework.Runtime.Native
{
    public static class Rtc
    {
        public static extern bool SetSystemTime(System.DateTime time);
    }
}
