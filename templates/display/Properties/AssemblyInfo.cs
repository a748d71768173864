using System.Reflection;

[assembly: AssemblyTitle("DisplayApp")]
[assembly: AssemblyVersion("1.0.0.0")]
