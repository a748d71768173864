// The widgets are too large to share an assembly with the library, and they call its internal members.
[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("nf-display-drivers.Widgets")]
