namespace NfDisplayDrivers.Tool;

/// <summary>Opens a user's file, or says in a <see cref="BadInputException"/> why not.</summary>
internal static class InputFile
{
    public const long Megabyte = 1024 * 1024;

    public static byte[] ReadAllBytes(string path, long mostBytes)
    {
        using Stream stream = Open(path, mostBytes);
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>A stream that can seek, even if the path names a pipe.</summary>
    public static Stream Open(string path, long mostBytes)
    {
        try
        {
            Stream stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            stream = stream.CanSeek ? stream : Spool(stream, mostBytes);
            if (stream.Length > mostBytes)
            {
                stream.Dispose();
                throw new BadInputException(path, $"the file is larger than the limit of {mostBytes / Megabyte:N0} MB");
            }

            return stream;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new BadInputException(path, error switch
            {
                FileNotFoundException or DirectoryNotFoundException => "there is no such file",
                ArgumentException => "that is not a file name",
                _ when Directory.Exists(path) => "that is a folder, not a file",
                _ => $"it cannot be read: {error.Message}",
            });
        }
    }

    private static FileStream Spool(Stream pipe, long mostBytes)
    {
        using (pipe)
        {
            byte[] buffer = new byte[65536];
            FileStream copy = File.Create(Path.GetTempFileName(), buffer.Length, FileOptions.DeleteOnClose);
            while (copy.Position <= mostBytes && pipe.Read(buffer) is > 0 and int count)
            {
                copy.Write(buffer, 0, count);
            }

            copy.Position = 0;
            return copy;
        }
    }
}
