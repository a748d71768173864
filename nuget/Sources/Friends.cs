// For the widgets in a second class library: they call internal members.
[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("nf-display-drivers.Widgets")]
