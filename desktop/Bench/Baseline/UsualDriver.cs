using System.Device.Gpio;
using System.Device.Spi;

namespace NfDisplayDrivers.Bench;

/// <summary>
/// The baseline: an ST7789 driver written the usual way. It sets D/C with <c>Write</c>, sends <c>SpanByte</c>s, sets the whole
/// window every time, and fills a line buffer pixel by pixel and sends it once a row. Only rectangles and pixels are clipped.
/// </summary>
internal sealed partial class UsualDriver
{
    private readonly SpiDevice _device;
    private readonly GpioPin _dataCommand;
    private readonly int _width;
    private readonly int _height;
    private readonly byte[] _command = new byte[4];
    private readonly byte[] _line;

    private UsualDriver(SpiDevice device, GpioPin dataCommand, int width, int height)
    {
        _device = device;
        _dataCommand = dataCommand;
        _width = width;
        _height = height;
        _line = new byte[2 * width];
    }

    /// <summary>Opens a chip that has been started already. D/C starts low, so the device's dummy bytes are NOPs.</summary>
    public static UsualDriver TakeOver(Wiring wiring, Panel panel)
    {
        GpioPin dataCommand = new GpioController().OpenPin(wiring.DataCommand, PinMode.Output);
        SpiConnectionSettings settings = new(wiring.SpiBus, wiring.ChipSelect) { ClockFrequency = panel.ClockHz };
        return new UsualDriver(SpiDevice.Create(settings), dataCommand, panel.Width, panel.Height);
    }

    public void Clear(ushort color) => FillRectangle(0, 0, _width, _height, color);

    public void DrawPixel(int x, int y, ushort color)
    {
        if (x >= 0 && x < _width && y >= 0 && y < _height)
        {
            SetWindow(x, y, x, y);
            _line[0] = (byte)(color >> 8);
            _line[1] = (byte)color;
            _device.Write(new SpanByte(_line, 0, 2));
        }
    }

    public void FillRectangle(int x, int y, int width, int height, ushort color)
    {
        int right = x + width < _width ? x + width : _width;
        int bottom = y + height < _height ? y + height : _height;
        x = x < 0 ? 0 : x;
        y = y < 0 ? 0 : y;
        if (x >= right || y >= bottom)
        {
            return;
        }

        SetWindow(x, y, right - 1, bottom - 1);
        int length = 2 * (right - x);
        for (int i = 0; i < length; i += 2)
        {
            _line[i] = (byte)(color >> 8);
            _line[i + 1] = (byte)color;
        }

        for (; y < bottom; y++)
        {
            _device.Write(new SpanByte(_line, 0, length));
        }
    }

    public void DrawPixels(int x, int y, int width, int height, ushort[] pixels)
    {
        SetWindow(x, y, x + width - 1, y + height - 1);
        for (int from = 0; from < width * height;)
        {
            for (int i = 0; i < 2 * width; i += 2, from++)
            {
                _line[i] = (byte)(pixels[from] >> 8);
                _line[i + 1] = (byte)pixels[from];
            }

            _device.Write(new SpanByte(_line, 0, 2 * width));
        }
    }

    public void DrawBitmap(int x, int y, int width, int height, byte[] bits, ushort color, ushort background)
    {
        SetWindow(x, y, x + width - 1, y + height - 1);
        int rowLength = (width + 7) / 8;
        for (int row = 0; row < height; row++)
        {
            Expand(bits, row * rowLength, width, color, background);
            _device.Write(new SpanByte(_line, 0, 2 * width));
        }
    }

    /// <summary>Text in 8x16 glyphs, each of which fits the line buffer and goes in one transfer.</summary>
    public void DrawText(int x, int y, string text, byte[] glyphs, ushort color, ushort background)
    {
        for (int i = 0; i < text.Length; i++, x += 8)
        {
            SetWindow(x, y, x + 7, y + 15);
            Expand(glyphs, text[i] * 16, 8 * 16, color, background);
            _device.Write(new SpanByte(_line, 0, 2 * 8 * 16));
        }
    }

    private void Expand(byte[] bits, int from, int count, ushort color, ushort background)
    {
        for (int i = 0, to = 0; i < count; i++)
        {
            int pixel = (bits[from + (i >> 3)] & (0x80 >> (i & 7))) != 0 ? color : background;
            _line[to++] = (byte)(pixel >> 8);
            _line[to++] = (byte)pixel;
        }
    }

    private void SetWindow(int left, int top, int right, int bottom)
    {
        SendRange(0x2A, left, right);
        SendRange(0x2B, top, bottom);
        SendCommand(0x2C);
    }

    private void SendRange(byte opcode, int first, int last)
    {
        SendCommand(opcode);
        _command[0] = (byte)(first >> 8);
        _command[1] = (byte)first;
        _command[2] = (byte)(last >> 8);
        _command[3] = (byte)last;
        _device.Write(new SpanByte(_command, 0, 4));
    }

    private void SendCommand(byte opcode)
    {
        _dataCommand.Write(PinValue.Low);
        _device.WriteByte(opcode);
        _dataCommand.Write(PinValue.High);
    }
}
