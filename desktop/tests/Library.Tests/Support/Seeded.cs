using CsCheck;

namespace Library.Tests;

/// <summary>Property tests that try the same cases on every run.</summary>
internal static class Seeded
{
    // CsCheck seeds only a run's first case, so the cases are drawn from one seeded stream here and a failing one is handed
    // back to it for shrinking.
    public static void Holds<T>(this Gen<T> cases, Action<T> property, int count = 1000)
    {
        var random = new PCG(1, 2026);
        for (int i = 0; i < count; i++)
        {
            string seed = random.ToString();
            T value = cases.Generate(random, null, out _);
            try
            {
                property(value);
            }
            catch (Exception)
            {
                cases.Sample(property, seed: seed, iter: 2000, threads: 1);
                throw;
            }
        }
    }
}
