using CsCheck;

namespace Library.Tests;

public class ArithmeticTests
{
    private static readonly Gen<int> Tenths = Gen.OneOf(Gen.Int, Gen.Int[-4000, 4000]);

    [Fact]
    public void SineAndCosineRoundToTheNearest() => Gen.Select(Tenths, DrawCall.AnyNumber).Holds(
        test =>
        {
            (int tenths, int length) = test;
            (double sine, double cosine) = double.SinCosPi(tenths % 3600 / 1800.0);
            double tolerance = 0.5 + (Math.Abs((double)length) * 5e-9);
            Assert.Equal(length * sine, Trig.Sine(tenths, length), tolerance);
            Assert.Equal(length * cosine, Trig.Cosine(tenths, length), tolerance);
        },
        5000);

    [Fact]
    public void BlendRoundsEachChannelToTheNearest() => Gen.Select(Gen.UShort, Gen.UShort, Gen.Int[-5, 260]).Holds(
        test =>
        {
            (ushort from, ushort to, int amount) = test;
            int Channel(int shift, int mask) =>
                (int)Math.Round(double.Lerp((from >> shift) & mask, (to >> shift) & mask, Math.Clamp(amount, 0, 255) / 255.0))
                << shift;
            Assert.Equal(Channel(11, 31) | Channel(5, 63) | Channel(0, 31), Rgb565.Blend(from, to, amount));
        },
        20000);
}
