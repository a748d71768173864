namespace NfDisplayDrivers
{
    /// <summary>For <see cref="BusDialect.NeedsWholeWindow"/>. It is a class, so that other chips pay for no test.</summary>
    internal sealed class WholeWindowWordBus : FourWireWordBus
    {
        internal WholeWindowWordBus(Link link, BusDialect dialect)
            : base(link, dialect)
        {
        }

        internal override void SelectArea(int x, int y, int width, int height)
        {
            ForgetAreaUnlessItIs(x, y, width, height);
            base.SelectArea(x, y, width, height);
        }
    }
}
