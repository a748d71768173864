using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("nf-display-drivers: buses, controllers and panels")]
[assembly: InternalsVisibleTo("NFUnitTest")]
