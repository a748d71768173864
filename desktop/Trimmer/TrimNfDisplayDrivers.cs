using Microsoft.Build.Framework;

namespace NfDisplayDrivers.Trimmer;

/// <summary>Removes from a compiled program the library code that it cannot reach, and reports a table that overflows.</summary>
public sealed class TrimNfDisplayDrivers : Microsoft.Build.Utilities.Task
{
    private const string ProgramAdvice =
        "Move code, fonts or images of yours into a class library, or move the source package into one of its own.";

    private const string LibraryAdvice =
        "A class library is not trimmed, because its callers are unknown. Import the source package in the program instead, "
        + "or name your chips in NfDisplayDriversChips, or move your own code to another project.";

    /// <summary>The compiler's output. It is replaced, with its .pdb.</summary>
    [Required]
    public string Assembly { get; set; } = "";

    public string[] References { get; set; } = [];

    /// <summary>The files of the package that were compiled.</summary>
    public string[] LibrarySources { get; set; } = [];

    /// <summary>The library's types that stay whole, by name.</summary>
    public string[] Keep { get; set; } = [];

    /// <summary>Whether all callers are in the assembly. If not, it is only measured.</summary>
    public bool IsProgram { get; set; }

    /// <summary>Whether to trim a program that would fit without.</summary>
    public bool Always { get; set; }

    public override bool Execute()
    {
        try
        {
            using var file = new AssemblyFile(Assembly, References);
            PeEstimate size = file.Measure();
            if (IsProgram && (Always || size.Excesses().Any()))
            {
                int before = size.ByteCode;
                file.Rewrite(Trim);
                size = file.Measure();
                Log.LogMessage(
                    MessageImportance.High,
                    $"nf-display-drivers: trimmed {Path.GetFileName(Assembly)} from {before} to {size.ByteCode} bytes of code.");
            }

            ReportExcesses(size);
        }
        catch (Exception error)
        {
            Log.LogMessage(MessageImportance.Low, "{0}", error);
            Log.LogError(
                "nf-display-drivers could not trim {0}: {1} To build without trimming, set NfDisplayDriversTrim to false.",
                Assembly,
                error.Message);
        }

        return !Log.HasLoggedErrors;
    }

    private void Trim(ModuleDefinition module)
    {
        var library = new LibraryCode(LibrarySources);
        Accessors.Bypass(module, library);
        var reached = new Reachability(module, library);
        foreach (string name in Keep)
        {
            reached.AddWhole(
                module.GetTypes().FirstOrDefault(type => type.Name == name || type.FullName == name)
                ?? throw new InvalidOperationException($"NfDisplayDriversKeep names {name}, but there is no such type."));
        }

        reached.Complete();
        Removal.EmptyBodies(reached.Idle);
        Removal.KeepOnly(module, reached.Members);
    }

    // The size of the code is exact. The other two are from above, so the assembly may still fit.
    private void ReportExcesses(PeEstimate size)
    {
        string advice = IsProgram ? ProgramAdvice : LibraryAdvice;
        if (size.ByteCode > PeEstimate.TableLimit)
        {
            Log.LogError(
                $"Byte code table overflow: the code takes {size.ByteCode} bytes of {PeEstimate.TableLimit}. {advice}");
            return;
        }

        foreach (string excess in size.Excesses())
        {
            Log.LogWarning($"The assembly may not load on a board: {excess}. {advice}");
        }
    }
}
