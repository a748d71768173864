using System.Reflection;

[assembly: AssemblyTitle("Display-App")]
[assembly: AssemblyVersion("1.0.0.0")]
