namespace NfDisplayDrivers.Bench;

/// <summary>What a row or a scene cost, and what it did to the glass.</summary>
/// <param name="Cost">The counts.</param>
/// <param name="Units">As <see cref="Work.Units"/>.</param>
/// <param name="ChangedPixels">How many pixels of the glass it changed.</param>
/// <param name="PictureHash">Equal for equal pictures, within one process.</param>
internal sealed record Outcome(Cost Cost, int Units, int ChangedPixels, int PictureHash)
{
    public double InstructionsPerUnit => (double)Cost.Instructions / Units;

    public static Outcome? Of(Simulation simulation, Display display, Work work, bool usually)
    {
        Action draw = work.Draw;
        if (usually)
        {
            if (work.DrawUsually is null)
            {
                return null;
            }

            display.Dispose();
            var driver = UsualDriver.TakeOver(simulation.Wiring, display.Panel);
            draw = () => work.DrawUsually(driver);
        }

        Picture before = simulation.Look();
        List<Cost> steps = [.. Enumerable.Range(0, work.Steps).Select(_ => Cost.Of(simulation, draw))];
        Cost cost = steps.MaxBy(step => step.Instructions)! with { Objects = steps.Max(step => step.Objects) };
        Picture after = simulation.Look();
        HashCode hash = default;
        int changed = 0;
        for (int y = 0; y < after.Height; y++)
        {
            for (int x = 0; x < after.Width; x++)
            {
                hash.Add(after[x, y]);
                changed += after[x, y] != before[x, y] ? 1 : 0;
            }
        }

        return new Outcome(cost, work.Units, changed, hash.ToHashCode());
    }
}
