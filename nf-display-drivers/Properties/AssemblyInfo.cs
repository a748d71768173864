using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("nf-display-drivers")]
[assembly: InternalsVisibleTo("nf-display-drivers.Widgets")]
[assembly: InternalsVisibleTo("NFUnitTest")]
