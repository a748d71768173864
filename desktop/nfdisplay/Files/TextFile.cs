using System.Text;

namespace NfDisplayDrivers.Tool;

/// <summary>
/// The one place that decodes text files: UTF-8 or UTF-16, with or without a byte-order mark, and any line ending.
/// A byte that is not valid becomes U+FFFD, so that a comment in an old code page does no harm.
/// </summary>
internal sealed class TextFile : IDisposable
{
    public const int MostLineCharacters = 4_000_000;

    private readonly Stream _stream;
    private StreamReader _reader;
    private char[] _buffer = new char[16384];
    private int _start;
    private int _end;
    private bool _afterCarriageReturn;

    public TextFile(string name, Stream stream)
    {
        Name = name;
        _stream = stream;
        _reader = Decode(stream);
    }

    public string Name { get; }

    /// <summary>The number of the line that was read last, from 1.</summary>
    public long LineNumber { get; private set; }

    /// <summary>How much of the file has been read, from 0 to 1.</summary>
    public double Progress => _stream.Position / Math.Max(1.0, Length);

    public long Length => _stream.Length;

    public static TextFile Open(string path, long mostBytes) => new(path, InputFile.Open(path, mostBytes));

    /// <summary>Enough of a file to tell its format by, decoded as if it were text.</summary>
    public static string StartOf(byte[] file) => TextOf(file, Math.Min(file.Length, 65536));

    /// <summary>The first bytes of a file as text, with nothing checked.</summary>
    public static string TextOf(byte[] file, int length)
    {
        using StreamReader reader = Decode(new MemoryStream(file, 0, length));
        return reader.ReadToEnd();
    }

    /// <summary>The whole text, each line ended by '\n'. Every character counts here, so an invalid byte is refused.</summary>
    public static string ReadAllText(string path, long mostBytes)
    {
        using TextFile file = Open(path, mostBytes);
        StringBuilder text = new();
        while (file.TryReadLine(out ReadOnlySpan<char> line))
        {
            file.CheckDecoded(line);
            text.Append(line).Append('\n');
        }

        return text.ToString();
    }

    /// <summary>The next line without its ending. It is valid until the next call.</summary>
    public bool TryReadLine(out ReadOnlySpan<char> line)
    {
        if (_afterCarriageReturn && (_start < _end || Fill()) && _buffer[_start] == '\n')
        {
            _start++;
        }

        int length;
        while ((length = Unread.IndexOfAny('\n', '\r', '\0')) < 0 && Fill())
        {
        }

        line = length < 0 ? Unread : Unread[..length];
        if (length < 0 && line.IsEmpty)
        {
            return false;
        }

        LineNumber++;
        char ending = length < 0 ? '\n' : Unread[length];
        _afterCarriageReturn = ending == '\r';
        _start = length < 0 ? _end : _start + length + 1;
        return ending != '\0' ? true : throw Error("this is not a text file: it holds a zero byte");
    }

    public void Rewind()
    {
        _reader.Dispose();
        _reader = Decode(_stream);
        (_start, _end, _afterCarriageReturn, LineNumber) = (0, 0, false, 0);
    }

    /// <summary>Refuses text of the current line that held a byte which is not valid.</summary>
    public void CheckDecoded(ReadOnlySpan<char> text)
    {
        if (text.Contains('\uFFFD'))
        {
            throw Error("the text is neither UTF-8 nor UTF-16; save the file as UTF-8");
        }
    }

    /// <summary>An exception that names this file, the current line and the cause.</summary>
    public BadInputException Error(string cause) => new(Name, Math.Max(LineNumber, 1), cause);

    public void Dispose()
    {
        _reader.Dispose();
        _stream.Dispose();
    }

    private ReadOnlySpan<char> Unread => _buffer.AsSpan(_start, _end - _start);

    private static StreamReader Decode(Stream stream)
    {
        // Without a byte-order mark, UTF-16 shows itself by the zero half of its first character.
        stream.Position = 0;
        Encoding unmarked = (stream.ReadByte(), stream.ReadByte()) switch
        {
            ( > 0, 0) => Encoding.Unicode,
            (0, > 0) => Encoding.BigEndianUnicode,
            _ => Encoding.UTF8,
        };
        stream.Position = 0;
        return new StreamReader(stream, unmarked, detectEncodingFromByteOrderMarks: true, bufferSize: 65536, leaveOpen: true);
    }

    private bool Fill()
    {
        Unread.CopyTo(_buffer);
        (_start, _end) = (0, _end - _start);
        if (_end > MostLineCharacters)
        {
            throw new BadInputException(Name, LineNumber + 1, $"the line is longer than {MostLineCharacters:N0} characters");
        }

        if (_end == _buffer.Length)
        {
            Array.Resize(ref _buffer, Math.Min(_end * 2, MostLineCharacters + 1));
        }

        int count = _reader.ReadBlock(_buffer.AsSpan(_end));
        _end += count;
        return count > 0;
    }
}
