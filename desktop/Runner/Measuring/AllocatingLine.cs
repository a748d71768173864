namespace NfDisplayDrivers.Runner;

/// <summary>A line of the user's that has made objects, itself or through the library and the framework.</summary>
internal sealed class AllocatingLine(string place)
{
    private readonly List<string> _causes = [];

    public string Place => place;

    /// <summary>Those made after the first paint.</summary>
    public long Objects { get; set; }

    /// <summary>How many stretches of work, since the board last started, have reached it.</summary>
    public int Visits { get; set; }

    public bool Repeats { get; set; }

    public string Causes => _causes is [] ? "by the library" : string.Join(", ", _causes);

    public void Blame(string causes) => _causes.AddRange([.. causes.Split(", ").Where(cause => cause != "").Except(_causes)]);

    public override string ToString() =>
        FormattableString.Invariant($"{Place}: {Objects:N0} {(Objects == 1 ? "object" : "objects")} ({Causes})");
}
