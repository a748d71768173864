namespace NfDisplayDrivers.Simulator;

/// <summary>
/// A run's output files, written all or none: each goes to a temporary file beside its place, and they are renamed into
/// place only when all have been written.
/// </summary>
/// <param name="inputs">The files that the run reads, which no output may replace. Nulls are ignored.</param>
internal sealed class OutputFiles(params string?[] inputs)
{
    private const string NoFolder = "its folder does not exist";

    private readonly List<Output> _outputs = [];

    /// <summary>Notes a file for <see cref="Commit"/>. A null path is an output that was not asked for.</summary>
    public OutputFiles Add(string? path, ReadOnlyMemory<byte> content)
    {
        if (path is not null)
        {
            Attempt(path, () => _outputs.Add(new Output(path, Check(path), content)));
        }

        return this;
    }

    public void Commit()
    {
        try
        {
            _outputs.ForEach(output => Attempt(output.Name, output.Stage));
            _outputs.ForEach(output => Attempt(output.Name, output.WriteIfInPlace));
            _outputs.ForEach(output => Attempt(output.Name, output.Publish));
        }
        finally
        {
            _outputs.ForEach(output => output.Discard());
        }
    }

    private static void Attempt(string path, Action step)
    {
        try
        {
            step();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new BadInputException(path, error switch
            {
                DirectoryNotFoundException => NoFolder,
                UnauthorizedAccessException => "there is no permission to write it",
                ArgumentException => "that is not a file name",
                _ => $"it cannot be written: {error.Message}",
            });
        }
    }

    /// <summary>The full path, with every symbolic link in it followed.</summary>
    private static string Resolve(string path)
    {
        FileInfo file = new(path);
        string full = (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
        return Path.GetDirectoryName(full) is { } folder ? Path.Join(Resolve(folder), Path.GetFileName(full)) : full;
    }

    private static bool IsSame(string one, string other) =>
        one.Equals(other, OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    private string Check(string path)
    {
        string target = Resolve(path);
        string? problem =
            Directory.Exists(target) ? "that is a folder, not a file"
            : !Directory.Exists(Path.GetDirectoryName(target)) ? NoFolder
            : inputs.Any(input => input is not null && IsSame(Resolve(input), target)) ? "the output would replace the input"
            : _outputs.Exists(output => IsSame(output.Target, target)) ? "two outputs have this one name"
            : null;
        return problem is null ? target : throw new BadInputException(path, problem);
    }

    private sealed record Output(string Name, string Target, ReadOnlyMemory<byte> Content)
    {
        private string? _temporary;

        public void Stage()
        {
            // Devices and pipes, such as /dev/null, must not be renamed over. They look like empty files.
            FileInfo old = new(Target);
            if (File.Exists(Name) && !(old.Exists && old.Length > 0))
            {
                return;
            }

            if (old.Exists)
            {
                // Finds a read-only or locked file now, while no other output has been replaced.
                old.OpenWrite().Dispose();
            }

            _temporary = Path.Join(old.DirectoryName, $".{Path.GetRandomFileName()}.tmp");
            File.WriteAllBytes(_temporary, Content.Span);
        }

        public void WriteIfInPlace()
        {
            if (_temporary is null)
            {
                using FileStream stream = new(Name, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite);
                stream.Write(Content.Span);
            }
        }

        public void Publish()
        {
            if (_temporary is not null)
            {
                File.Move(_temporary, Target, overwrite: true);
            }
        }

        public void Discard()
        {
            if (File.Exists(_temporary))
            {
                File.Delete(_temporary);
            }
        }
    }
}
