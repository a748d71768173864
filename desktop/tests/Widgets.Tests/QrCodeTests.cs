using System.Text;
using ZXing;
using ZXing.Common;
using ZXing.QrCode;
using Decoder = ZXing.QrCode.Internal.Decoder;
using Level = ZXing.QrCode.Internal.ErrorCorrectionLevel;
using QrVersion = ZXing.QrCode.Internal.Version;

namespace Widgets.Tests;

/// <summary>ZXing.Net is the independent judge.</summary>
public class QrCodeTests
{
    private static readonly Level[] Levels = [Level.L, Level.M, Level.Q, Level.H];

    [Fact]
    public void EveryVersionLevelAndMaskIsTheStandardsModuleForModule() =>
        Assert.Equal(Enumerable.Range(0, 8), Enum.GetValues<QrCorrection>().SelectMany(MasksOfCheckedCodes).Distinct().Order());

    [Theory]
    [InlineData("WIFI:T:WPA;S:Thermostat-4F2A;P:setup1234;;")]
    [InlineData("Größe: 21,5 °C")]
    [InlineData("温度は二十一度です")]
    [InlineData("fire 🔥 and ice 🧊")]
    [InlineData("0")]
    [InlineData("\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0")]
    public void AReaderFindsTheTextInThePicture(string text) => Assert.All(Enum.GetValues<QrCorrection>(), correction =>
    {
        Canvas canvas = new(200, 190);
        canvas.Clear(Rgb565.Blue);
        new QrCode(canvas, 21, 9, 167, correction).Show(text);
        Assert.Equal(text, Scan(canvas));
    });

    [Fact]
    public void AnyTextOfAnyLengthComesBack()
    {
        Canvas canvas = new(125, 125);
        QrCode code = new(canvas, 0, 0, 125, QrCorrection.Medium, 800);
        Gen.OneOf(Gen.Int[1, 0x7F], Gen.Int[0x80, 0xD7FF], Gen.Int[0x10000, 0x10FFFF]).Array[1, 200].Holds(
            codes =>
            {
                string text = string.Concat(codes.Select(char.ConvertFromUtf32));
                code.Show(text);
                Assert.Equal(text, Scan(canvas, DecodeHintType.PURE_BARCODE));
            },
            60);
    }

    [Fact]
    public void HalfASurrogatePairBecomesTheReplacementCharacter()
    {
        const string Text = "a\uD83D b\uDD25\uD83D";
        Canvas canvas = new(99, 99);
        new QrCode(canvas, 0, 0, 99).Show(Text);
        Assert.Equal(Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(Text)), Scan(canvas));
    }

    [Theory]
    [InlineData("123456789012345678", "17 bytes")]
    [InlineData("123456789012345é", "16 bytes")]
    public void TooLongATextIsRefusedAndTheOldCodeStays(string text, string limit)
    {
        Canvas canvas = new(29, 29);
        QrCode code = new(canvas, 0, 0, 29);
        code.Show("old");
        int[] old = Pixels.Of(canvas);
        Assert.Contains(limit, Assert.Throws<ArgumentException>(() => code.Show(text)).Message);
        Assert.Equal(old, Pixels.Of(canvas));
        canvas.Clear();
        code.Show("old");
        Assert.Equal(old, Pixels.Of(canvas));
    }

    // A decoder forgives wrong modules, so each code is also compared with the one that ZXing makes with the same mask.
    private static IEnumerable<int> MasksOfCheckedCodes(QrCorrection correction)
    {
        Random random = new(1);
        Level level = Levels[(int)correction];
        for (int version = 1, shortest = 1; version <= 40; version++)
        {
            int modules = QrVersion.getVersionForNumber(version).DimensionForVersion;
            Canvas canvas = new(modules + 8, modules + 8);
            QrCode code = new(canvas, 0, 0, modules + 8, correction, int.MaxValue);
            foreach (int length in (int[])[shortest, code.Capacity])
            {
                string text = new(random.GetItems<char>("abcdefghijklmnopqrstuvwxyz;?_", length));
                code.Show(text);
                BitMatrix drawn = Modules(canvas, modules);
                int mask = ((drawn[2, 8] ? 4 : 0) | (drawn[3, 8] ? 2 : 0) | (drawn[4, 8] ? 1 : 0)) ^ 5;
                yield return mask;
                var expected = ZXing.QrCode.Internal.Encoder.encode(
                    text, level, new Dictionary<EncodeHintType, object> { [EncodeHintType.QR_MASK_PATTERN] = mask }).Matrix;
                Assert.Equal(modules, expected.Width);
                Assert.DoesNotContain(
                    Enumerable.Range(0, modules * modules), i =>
                        drawn[i % modules, i / modules] != (expected[i % modules, i / modules] == 1));
                Assert.Equal(text, new Decoder().decode(drawn, null).Text);
            }

            shortest = code.Capacity + 1;
        }
    }

    private static BitMatrix Modules(Canvas canvas, int modules)
    {
        BitMatrix matrix = new(modules);
        for (int i = 0; i < modules * modules; i++)
        {
            matrix[i % modules, i / modules] = canvas.GetPixel(4 + (i % modules), 4 + (i / modules)) == Rgb565.Black;
        }

        return matrix;
    }

    private static string Scan(Canvas canvas, DecodeHintType hint = DecodeHintType.TRY_HARDER)
    {
        byte[] gray = [.. Pixels.Of(canvas).Select(color => (byte)(255 * Pixels.Coverage(color)))];
        RGBLuminanceSource source = new(gray, canvas.Width, canvas.Height, RGBLuminanceSource.BitmapFormat.Gray8);
        return new QRCodeReader()
            .decode(
                new BinaryBitmap(new HybridBinarizer(source)), new Dictionary<DecodeHintType, object> { [hint] = true })?.Text;
    }
}
