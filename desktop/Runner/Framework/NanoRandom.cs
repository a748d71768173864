namespace NfDisplayDrivers.Runner;

/// <summary>Gives the same numbers on every run, though not those that a board gives.</summary>
[StandsFor("System.Random")]
internal class NanoRandom(int seed) : Random(seed)
{
    public NanoRandom()
        : this(Machine.Current.Seeds.Next())
    {
    }
}
