using System.Threading;
using nanoFramework.Hardware.Esp32;
using NfDisplayDrivers;
using NfDisplayDrivers.Controls;
using NfDisplayDrivers.Touch;
using NfDisplayDrivers.Widgets;

namespace ControlPanel
{
    /// <summary>A touch panel on the ESP32-2432S028. Its cards and labels are a picture in flash, from Art/PageArt.cs.</summary>
    public static class Program
    {
        private const ushort Card = 0x2167;

        // Where each screen starts in that picture. The question is at its top.
        private const int Home = 240, Playing = 480, Paused = 720;

        public static void Main()
        {
            PinAssigner assign = (pin, use) => Configuration.SetPinFunction(pin, (DeviceFunction)use);
            Esp32Board board = Esp32Board.Sunton2432S028();
            Display display = board.Open(assign);
            display.Rotation = Rotation.Degrees90;
            TouchScreen touch = board.OpenTouch(display, assign);

            string[] songs = { "A song whose title is much too long for the screen", "A short one" };
            int song = 0;
            bool isPlaying = true;
            Image art = Pages.Load();
            var home = new Backdrop(display, band => band.DrawImage(0, -Home, art));
            var music = new Backdrop(display, band => band.DrawImage(0, isPlaying ? -Playing : -Paused, art));
            var pages = new PageSet(home, music);

            // Switch your lamps and your lock in the controls' handlers.
            var light = new Toggle(home, 8, 52, 304, 48) { IsOn = true };
            var level = new Slider(home, 48, 108, 224, 48) { Value = 60 };
            var question = new Dialog(home, 0, 0, art);
            _ = new Button(home, 8, 164, 96, 68) { Clicked = () => level.Value = 25 };
            _ = new Button(home, 112, 164, 96, 68) { Clicked = () => light.IsOn = false };
            _ = new Button(home, 216, 164, 96, 68) { Clicked = question.Open };
            _ = new Button(home, 264, 8, 48, 36) { Clicked = () => pages.Show(music) };
            question.Add(new Button(home, 32, 130, 124, 42) { Clicked = question.Close });
            question.Add(new Button(home, 164, 130, 124, 42) { Clicked = question.Close });

            var volume = new Slider(music, 48, 108, 224, 48) { Value = 35 };
            _ = new Button(music, 8, 164, 96, 68) { Clicked = () => song = 0 };
            _ = new Button(music, 216, 164, 96, 68) { Clicked = () => song = (song + 1) % songs.Length };
            _ = new Button(music, 208, 8, 48, 36) { Clicked = () => pages.Show(home) };
            new Button(music, 112, 164, 96, 68).Clicked = () =>
            {
                isPlaying = !isPlaying;
                music.Draw(147, 185, 26, 26);
            };

            // Text on plain colour is quickest straight on the display. It repaints by itself once a page has covered it.
            var style = new TextStyle(Letters.Load(), Rgb565.White, Card) { Alignment = TextAlignment.Center };
            var title = new ScrollingLabel(display, 20, 66, 280, style);
            var percent = new TextField(display, 272, 122, 30, style);

            var input = new ControlInput(pages);
            pages.Show(home);
            while (true)
            {
                // Text waits for the turn after a click, and the title for the finger to lift, so neither holds up a control.
                bool wasPressed = touch.IsPressed;
                input.Touch(touch.Read(), touch.X, touch.Y);
                if (!question.IsOpen && (touch.IsPressed || !wasPressed))
                {
                    percent.Show(pages.Current == home ? level.Value : volume.Value);
                }

                if (pages.Current == music && !touch.IsPressed && !wasPressed)
                {
                    title.Step(isPlaying ? 2 : 0);
                    title.Show(songs[song]);
                }

                Thread.Sleep(20);
            }
        }
    }
}
