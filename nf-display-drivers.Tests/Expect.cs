using System;
using nanoFramework.TestFramework;
using NfDisplayDrivers;

namespace NFUnitTest
{
    internal static class Expect
    {
        /// <summary>Compares a canvas with rows of characters: a dot is black, # white, r red, g green and b blue.</summary>
        internal static void Picture(Canvas canvas, params string[] rows)
        {
            Assert.AreEqual(rows.Length, canvas.Height);
            char[] row = new char[canvas.Width];
            for (int y = 0; y < rows.Length; y++)
            {
                for (int x = 0; x < row.Length; x++)
                {
                    row[x] = LetterOf(canvas.GetPixel(x, y));
                }

                Assert.AreEqual(rows[y], new string(row), "Row " + y);
            }
        }

        /// <summary>A <see cref="RecordingLink"/>'s record holds these stretches, in this order.</summary>
        internal static void InOrder(string record, params string[] stretches)
        {
            string rest = " " + record + " ";
            foreach (string stretch in stretches)
            {
                Assert.Contains(" " + stretch + " ", rest);
                rest = rest.Substring(rest.IndexOf(" " + stretch + " ") + 1 + stretch.Length);
            }
        }

        /// <summary>The action throws exactly this type, with a message that names the cause.</summary>
        internal static void Refusal(Type type, string cause, Action action)
        {
            try
            {
                action();
            }
            catch (Exception error)
            {
                Assert.AreEqual(type.Name, error.GetType().Name);
                Assert.Contains(cause, error.Message);
                return;
            }

            Assert.IsTrue(false, "Nothing was thrown for: " + cause);
        }

        private static char LetterOf(ushort color) => color switch
        {
            Rgb565.Black => '.',
            Rgb565.White => '#',
            Rgb565.Red => 'r',
            Rgb565.Green => 'g',
            Rgb565.Blue => 'b',
            _ => '?',
        };
    }
}
