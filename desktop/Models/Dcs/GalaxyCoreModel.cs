namespace NfDisplayDrivers.Models;

/// <summary>What GalaxyCore's chips share: FEh and EFh open the internal registers, and a window is sent whole.</summary>
internal abstract class GalaxyCoreModel(Glass glass, VirtualClock clock, DcsRules rules, CommandTable table)
    : DcsModel(glass, clock, rules, table)
{
    protected const byte UnlockFirst = 0xFE;
    protected const byte UnlockSecond = 0xEF;

    /// <summary>FEh and EFh have opened the internal registers.</summary>
    public bool IsUnlocked { get; private set; }

    /// <summary>Set if the chip shows a picture with its registers' defaults.</summary>
    protected virtual string? ExcuseForLocked => null;

    protected override bool Admit(DcsCommand command)
    {
        bool isLocked = command.IsVendor && !IsUnlocked && command.Opcode is not (UnlockFirst or UnlockSecond);
        if (isLocked)
        {
            string? excuse = ExcuseForLocked ?? ExcuseUnlessSent(UnlockFirst);
            Fault(command.Section, $"{command} is locked until FEh and EFh are sent, after every reset", excuse);
        }

        return !isLocked;
    }

    protected override void Execute(DcsCommand command)
    {
        base.Execute(command);
        IsUnlocked |= command.Opcode == UnlockSecond && AdjacentOpcode == UnlockFirst;
        if (command.Opcode == UnlockSecond && !IsUnlocked)
        {
            FailToUnlock(command);
        }
    }

    protected virtual void FailToUnlock(DcsCommand command) =>
        Fault(command.Section, $"{command} unlocks nothing unless it comes straight after FEh", "by itself it does no harm");

    // No datasheet forbids it, but it fails on the GC9A01 (Bodmer/TFT_eSPI#1013), and no driver for the others risks it.
    protected override void UseHalfWindow(string message) =>
        Fault(DcsRules.FromDrivers, message, "the datasheet allows it, though it fails on the related GC9A01");

    protected override void Reset(bool keepsFormats)
    {
        base.Reset(keepsFormats);
        IsUnlocked = false;
    }

    /// <summary>For a chip that lists no SWRESET. Drivers with no reset pin send it, but cannot count on it.</summary>
    protected void IgnoreSoftwareReset() =>
        Caution("6.1", "SWRESET (01h) is not in this chip's list of commands, so it is taken to do nothing");
}
