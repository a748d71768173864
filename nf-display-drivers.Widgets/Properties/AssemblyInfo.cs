using System.Reflection;

[assembly: AssemblyTitle("nf-display-drivers.Widgets")]
