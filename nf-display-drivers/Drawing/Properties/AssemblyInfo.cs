using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("nf-display-drivers: shapes, images and text")]
[assembly: InternalsVisibleTo("NfDisplayDrivers")]
[assembly: InternalsVisibleTo("NFUnitTest")]
