using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("nf-display-drivers")]
[assembly: InternalsVisibleTo("NFUnitTest")]
