using System;
using System.Threading;

namespace NfDisplayDrivers
{
    // All styles work in one layout, each for the length of a call. Its lock keeps threads with styles of their own apart.
    internal sealed partial class TextLayout : IDisposable
    {
        private const int BatchLength = 48;

        private static TextLayout? s_shared;

        internal readonly GlyphLine Line = new(BatchLength);
        internal readonly GlyphRun Run = new();

        private TextStyle _style = null!;
        private Shades? _inkShades;

        internal static TextLayout Shared => s_shared ??= new TextLayout();

        /// <summary>Transparent text has hardly any use for its patterns, so all such styles make do with one table.</summary>
        internal Shades Share(Shades own) =>
            _inkShades = _inkShades is { } shared && shared.Sequence.Length == own.Sequence.Length ? shared : own;

        /// <summary>Readies <see cref="Line"/> and <see cref="Run"/> for a style, until <see cref="Dispose"/>.</summary>
        internal TextLayout Borrow(TextStyle style)
        {
            Monitor.Enter(this);
            GlyphRun run = Run;
            GlyphLine line = Line;
            run.Style = _style = style;
            run.Color = style.Ink;
            run.Paper = style.Paper;
            run.InkOnly = style.InkOnly;
            line.Font = style.Face;
            line.Capacity = BatchLength;
            line.IgnoresBreaks = false;
            return this;
        }

        /// <summary>Gives the layout back. It forgets what it was lent, so that a program can let go of a font.</summary>
        public void Dispose()
        {
            Run.Forget();
            _style = null!;
            Line.Font = null!;
            Line.Text = null;
            Line.Characters = null;
            Monitor.Exit(this);
        }
    }
}
