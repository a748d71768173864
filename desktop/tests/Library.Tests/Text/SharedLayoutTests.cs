using System.Runtime.CompilerServices;

namespace Library.Tests;

/// <summary>All styles work in one layout, and no user may notice.</summary>
public class SharedLayoutTests
{
    [Fact]
    public void ThreadsWithStylesOfTheirOwnDoNotDisturbEachOther()
    {
        static int[] Draw(int seed)
        {
            StrictSurface surface = new(90, 30);
            TextStyle style = new(new PlainFont(4, 12, 9, true, true, seed).Open(), (ushort)(seed * 4001), Rgb565.Blue);
            TextField field = new(surface, 0, 14, 90, style);
            int[] sums = new int[200];
            for (int i = 0; i < sums.Length; i++)
            {
                surface.DrawText(0, 0, 90, 12, $"aV {i * seed}", style);
                field.Show(i * seed, 1, "V");
                sums[i] = surface.Colors.Aggregate(style.MeasureWidth($"{i}"), (sum, color) => (sum * 31) + color);
            }

            return sums;
        }

        int[][] together = new int[4][];
        Thread[] threads = [.. Enumerable.Range(0, together.Length).Select(i => new Thread(() => together[i] = Draw(i + 1)))];
        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());

        Assert.Equal(Enumerable.Range(1, together.Length).Select(Draw), together);
    }

    [Fact]
    public void AnotherThreadCanDrawAfterACallHasThrown()
    {
        TextStyle style = new(Fonts.Fixed6x8());
        Assert.Throws<ArgumentOutOfRangeException>(() => new Canvas(9, 9).DrawNumber(0, 0, 1, style, decimals: -1));

        int width = 0;
        Thread other = new(() => width = style.MeasureWidth("ab")) { IsBackground = true };
        other.Start();

        Assert.True(other.Join(TimeSpan.FromMinutes(1)));
        Assert.Equal(12, width);
    }

    [Fact]
    public void AFontAndACanvasCanBeCollectedOnceTheyHaveBeenDrawnWith()
    {
        WeakReference[] used = Use();
        GC.Collect();

        Assert.All(used, reference => Assert.False(reference.IsAlive));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference[] Use()
    {
        Font font = Fonts.Fixed6x8();
        Canvas canvas = new(20, 8);
        canvas.DrawText(0, 0, "ab", new TextStyle(font));
        return [new(font.Data), new(canvas.Ram)];
    }
}
