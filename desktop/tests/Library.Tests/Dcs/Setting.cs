namespace Library.Tests;

/// <summary>
/// A call with its arguments at the datasheet's values, and the registers that it must leave, as "C5=0E C7=10".
/// </summary>
internal sealed record Setting<T>(Action<T> Make, string Registers)
    where T : DcsDisplay
{
    /// <summary>Makes each setting in turn, and checks it at once, after sleep and after a loss of power.</summary>
    public static void AssertEachHolds(DcsRig rig, IEnumerable<Setting<T>> settings)
    {
        var all = new Dictionary<byte, string>();
        foreach (Setting<T> setting in settings)
        {
            setting.Make((T)rig.Display);
            foreach (string[] register in setting.Registers.Split(' ').Select(text => text.Split('=')))
            {
                all[Convert.ToByte(register[0], 16)] = register[1];
            }

            AssertHolds();
        }

        rig.SleepAndWake();
        AssertHolds();
        rig.LosePowerAndRestart();
        AssertHolds();

        void AssertHolds()
        {
            Assert.Empty(rig.Simulation.Violations);
            Assert.Equal(all, all.Keys.ToDictionary(opcode => opcode, rig.Register));
        }
    }

    public static void AssertEachIsRefused(DcsRig rig, params Action<T>[] calls) => Assert.All(calls, call =>
    {
        rig.Traffic.Events.Clear();
        Assert.ThrowsAny<ArgumentException>(() => call((T)rig.Display));
        Assert.Empty(rig.Traffic.Events);
    });
}
