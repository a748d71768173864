#nullable enable
using System;
using NfDisplayDrivers;

namespace NFUnitTest
{
    // For any panel: numbered pictures, which only the owner can judge.
    public partial class HardwareCheck
    {
        private const int LookingMilliseconds = 3000;

        private int _number;

        /// <summary>Returns how many of its four parts threw.</summary>
        internal int ShowPictures()
        {
            PrintHeading("pictures");
            int failures = 0;
            for (int part = 0; part <= _wayNames.Length; part++)
            {
                // The settings come last, and exactly, so that a chip that minds padding can still show them.
                bool showsSettings = part == _wayNames.Length;
                Way way = showsSettings ? Way.Exact : (Way)part;
                _number = part;
                try
                {
                    using Display display = Open(way, reads: false);
                    if (showsSettings)
                    {
                        ShowSettings(display);
                    }
                    else
                    {
                        PrintTimings(way, display);
                        Show(display, _wayNames[part]);
                    }
                }
                catch (Exception error)
                {
                    PrintFailure(way, error);
                    failures++;
                }
            }

            Print("Numbers of the pictures that were wrong or missing (fill in):");
            return failures;
        }

        protected static void DrawPicture(Surface surface, int number)
        {
            surface.DrawTestPicture();
            surface.DrawText(surface.Width - 20, 2, string.Empty + number, new TextStyle(Fonts.Fixed8x16()));
        }

        protected virtual void LeaveTimeToLook(Display display, int number) => display.Bus.Link.Wait(LookingMilliseconds);

        private void ShowSettings(Display display)
        {
            for (int degrees = 90; degrees < 360; degrees += 90)
            {
                display.Rotation = (Rotation)(((int)_panel.Rotation + degrees) % 360);
                Show(display, "turned by " + degrees + " degrees");
            }

            display.Rotation = _panel.Rotation;
            DrawPicture(display, ++_number);
            display.Sleep();
            display.Wake();
            Announce(display, "drawn before Sleep and Wake");
            for (ColorDepth depth = ColorDepth.Rgb565; depth <= ColorDepth.Monochrome; depth++)
            {
                if (Has(depth) && depth != _panel.ColorDepth)
                {
                    display.ColorDepth = depth;
                    Show(display, _depthNames[(int)depth]);
                }
            }
        }

        private void Show(Display display, string what)
        {
            DrawPicture(display, ++_number);
            Announce(display, what);
        }

        private void Announce(Display display, string what)
        {
            Print("Picture " + _number + ": " + what);
            LeaveTimeToLook(display, _number);
        }
    }
}
