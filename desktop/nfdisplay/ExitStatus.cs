namespace NfDisplayDrivers.Tool;

internal static class ExitStatus
{
    public const int Fine = 0;
    public const int RuleBroken = 1;
    public const int BadInput = 2;
}
