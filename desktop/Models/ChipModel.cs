namespace NfDisplayDrivers.Models;

/// <summary>
/// A display controller behind its serial port: it takes whole bytes, keeps RAM and registers, shows what the glass
/// would show, and notes every rule that the traffic breaks. A new model is a chip that has just been powered.
/// </summary>
internal abstract class ChipModel(Glass glass, VirtualClock clock)
{
    // Wrong traffic tends to repeat for every pixel; a long capture must not fill the memory with it.
    private const int MostFindingsKept = 1000;

    private readonly List<Finding> _violations = [];
    private readonly List<Finding> _cautions = [];

    /// <summary>The part number, as on the datasheet.</summary>
    public abstract string Name { get; }

    /// <summary>Every opcode that the datasheet lists.</summary>
    public abstract IReadOnlyDictionary<byte, CommandInfo> Commands { get; }

    public abstract SerialLimits Serial { get; }

    protected virtual string NothingWritten => "nothing was written in view";

    public Glass Glass { get; } = glass;

    public VirtualClock Clock { get; } = clock;

    /// <summary>The first broken rules, in order.</summary>
    public IReadOnlyList<Finding> Violations => _violations;

    /// <summary>All broken rules, kept or not.</summary>
    public long ViolationCount { get; private set; }

    /// <summary>The broken rules that have no <see cref="Finding.Excuse"/>, kept or not.</summary>
    public long HarmfulCount { get; private set; }

    /// <summary>A write clock above the rating that breaks no rule, for a board whose maker runs the chip that fast.</summary>
    public int AllowedClockHz { get; set; }

    /// <summary>
    /// Set while the firmware clocks out the bytes with which it opens an SPI device. No driver can hold those back, so what
    /// the chip ignores of them is only a caution.
    /// </summary>
    public bool IsHostOpeningPort { get; set; }

    /// <summary>Traffic that real modules are known to accept although the datasheet does not promise it.</summary>
    public IReadOnlyList<Finding> Cautions => _cautions;

    /// <summary>Pixels stored through the serial port since power-on.</summary>
    public long PixelsWritten { get; protected set; }

    /// <summary>The level of the chip's one output pin at this moment: TE, BUSY or INT.</summary>
    public abstract bool SignalLevel { get; }

    /// <summary>The chip's colour order is not the one that the glass needs.</summary>
    public virtual bool ExchangesRedAndBlue => false;

    /// <summary>The chip's inversion is not the one that the glass needs.</summary>
    public virtual bool ShowsNegative => false;

    /// <summary>After a read command: the clocks that follow carry the chip's reply, until CS rises.</summary>
    public virtual bool IsReplying => false;

    /// <summary>Removes power and restores it: registers at their defaults, RAM random.</summary>
    public abstract void PowerCycle();

    /// <summary>Drives the reset pin, which is active low and starts high.</summary>
    public abstract void SetResetPin(bool high);

    public abstract void ReceiveCommand(byte opcode);

    public abstract void ReceiveData(byte value);

    /// <summary>CS has risen.</summary>
    public virtual void Deselect()
    {
    }

    /// <summary>The bit that the chip drives for the next clock while <see cref="IsReplying"/>, dummy clocks included.</summary>
    public virtual bool NextReplyBit() => false;

    /// <summary>The glass at this moment, untinted by gamma or brightness, with <see cref="Glass"/>'s top left first.</summary>
    public abstract Picture Render();

    /// <summary>Why the chip does not show its RAM, such as "asleep: no SLPOUT (11h) ..."; null when it does.</summary>
    public abstract string? WhyOff();

    /// <summary>Why the glass shows nothing; null when it shows RAM that was written.</summary>
    public string? WhyDark() => WhyOff() ?? (WrittenInView().Contains(true) ? null : NothingWritten);

    /// <summary>For each pixel that the glass shows, whether it has been written since power-on.</summary>
    public abstract IEnumerable<bool> WrittenInView();

    /// <summary>Notes a broken rule, with an <paramref name="excuse"/> if real modules are known to work all the same.</summary>
    public void Report(string section, string message, string? excuse = null) =>
        AddViolation(new Finding(Clock.Now, $"{Name} {section}", message, excuse));

    /// <summary>Notes a broken rule, which may be one of the module's touch chip.</summary>
    public void AddViolation(Finding finding)
    {
        ViolationCount++;
        HarmfulCount += finding.Excuse is null ? 1 : 0;

        // Each sort has room of its own, so that harmless ones cannot crowd out the one that matters.
        if ((finding.Excuse is null ? HarmfulCount : ViolationCount - HarmfulCount) <= MostFindingsKept)
        {
            _violations.Add(finding);
        }
    }

    /// <summary>Notes a caution of the module's touch chip.</summary>
    public void AddCaution(Finding finding) => _cautions.Add(finding);

    /// <summary>Forgets the findings so far, for a chip that was only being brought into a known state.</summary>
    public void ForgetFindings()
    {
        _violations.Clear();
        _cautions.Clear();
        ViolationCount = HarmfulCount = 0;
    }

    /// <summary>Notes a caution, once for each distinct message.</summary>
    protected void Caution(string section, string message)
    {
        if (_cautions.Count < MostFindingsKept && !_cautions.Exists(caution => caution.Message == message))
        {
            _cautions.Add(new Finding(Clock.Now, $"{Name} {section}", message));
        }
    }
}
