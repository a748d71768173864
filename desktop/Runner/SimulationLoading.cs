namespace NfDisplayDrivers.Simulator;

/// <summary>Adds whole programs to <see cref="Simulation"/>.</summary>
public static class SimulationLoading
{
    extension(Simulation)
    {
        /// <summary>Compiles a program for a board and powers a virtual one for it. Nothing runs yet.</summary>
        /// <param name="paths">An .nfproj or its folder, or else .cs files.</param>
        /// <exception cref="ProgramException">It does not compile, or holds what a board or the PC cannot run.</exception>
        public static ProgramSimulation Load(params string[] paths) =>
            new(paths ?? throw new ArgumentNullException(nameof(paths)));
    }
}
