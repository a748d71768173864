using System.Reflection;

// The version of every assembly and package. desktop/Version.props reads it from here.
[assembly: AssemblyVersion("1.2.0")]
