namespace Library.Tests;

/// <summary>An open display with its model and its traffic.</summary>
internal abstract class DisplayRig<TDisplay, TModel>
    where TDisplay : Display
    where TModel : ChipModel
{
    protected DisplayRig(Panel panel, Wiring wiring, ReplyPath replies)
    {
        Simulation = new(panel, wiring ?? Simulation.DefaultWiring(Platform.Esp32), replies);
        Traffic = new Traffic(Simulation);
        Display = (TDisplay)Simulation.Open();
    }

    public Simulation Simulation { get; }

    public Traffic Traffic { get; }

    public TDisplay Display { get; }

    public TModel Model => (TModel)Simulation.Model;

    public bool IsTurned => Display.Rotation is Rotation.Degrees90 or Rotation.Degrees270;

    public void LosePowerAndRestart()
    {
        Model.PowerCycle();
        Display.Restart();
    }

    public void SleepAndWake()
    {
        Display.Sleep();
        Display.Wake();
    }
}
