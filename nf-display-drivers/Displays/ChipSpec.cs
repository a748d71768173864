using System;
using System.Device.Spi;

namespace NfDisplayDrivers
{
    /// <summary>What has to be known of a chip before it is opened: its limits, and how to make its driver.</summary>
    internal abstract class ChipSpec
    {
        internal readonly string Name;
        internal readonly int RatedClockHz;
        internal readonly int DefaultClockHz;

        /// <summary>Width and height of each address space, the likeliest first.</summary>
        internal readonly int[] RamSizes;

        /// <summary>The mode that a panel starts with.</summary>
        internal SpiMode SpiMode;

        /// <summary>Whether the chip drives split glass, which has <see cref="Panel.WrappedRows"/>.</summary>
        internal bool WrapsRows;

        private protected ChipSpec(string name, int ratedClockHz, int defaultClockHz, params int[] ramSizes)
        {
            Name = name;
            RatedClockHz = ratedClockHz;
            DefaultClockHz = defaultClockHz;
            RamSizes = ramSizes;
        }

        /// <summary>What the <c>Open</c> of a chip's class throws for a panel that is not its own.</summary>
        internal static Exception AnotherChip() =>
            new ArgumentException("The panel describes another chip. Display.Open takes any.");

        internal abstract Display Create(Panel panel, Link link);

        /// <summary>Only for a depth that is defined.</summary>
        internal abstract bool Supports(Panel panel, ColorDepth depth);

        /// <summary>Whether an opcode programs NVM or OTP, or enters a test mode.</summary>
        internal abstract bool IsDangerous(int opcode);

        /// <summary>Whether an opcode resets the chip or puts it to sleep, which the driver has to know about.</summary>
        internal abstract bool StopsTheChip(int opcode);

        /// <summary>
        /// Whether a command that the user wrote is left out, because the driver has done it and a repeat would harm.
        /// </summary>
        internal virtual bool IsSkipped(int opcode, int count) => false;

        /// <summary>
        /// Whether these parameters make reset or a sleep command something else: a register on another page of the chip's.
        /// </summary>
        internal virtual bool IsPagedRegister(byte[] parameters, int offset, int count) => false;

        /// <summary>The silence that the datasheet asks for after an opcode, in milliseconds.</summary>
        internal virtual int WaitAfter(int opcode) => 0;

        /// <summary>How much of <see cref="Wiring.BufferBytes"/> the driver keeps for a buffer of its own.</summary>
        internal virtual int OwnBufferBytes(Panel panel) => 0;

        /// <summary>Checks what only this chip asks of a panel.</summary>
        internal virtual void Check(Panel panel)
        {
        }

        /// <summary>Checks what only this chip asks of the wiring.</summary>
        internal virtual void Check(Wiring wiring)
        {
            if (wiring.PanelSupply != Wiring.NoPin)
            {
                throw Require.Invalid("The {0} has no use for a PanelSupply pin.", Name);
            }
        }

        /// <summary>Checks a command that the user wrote, in an init table or on its own.</summary>
        internal virtual void CheckCommand(int opcode, byte[] parameters, int offset, int count)
        {
            if (IsDangerous(opcode))
            {
                throw Refusal(opcode, "it can change the " + Name + " for good, or put it in a test mode.");
            }

            if (StopsTheChip(opcode) && !IsPagedRegister(parameters, offset, count))
            {
                throw Refusal(opcode, "it is for Restart or Sleep to send. Leave it out.");
            }
        }

        internal void CheckDepth(Panel panel, ColorDepth depth)
        {
            Require.Defined((int)depth, (int)ColorDepth.Monochrome, nameof(ColorDepth));
            if (!Supports(panel, depth))
            {
                // On a board, an enum's ToString gives only its number.
                string name = "Rgb565 Rgb666 Rgb444 Rgb332 Gray64 Monochrome".Split(' ')[(int)depth];
                throw Require.Invalid("This {0} panel does not have ColorDepth.{1}.", Name, name);
            }
        }

        internal void CheckRamSize(int width, int height)
        {
            int[] sizes = RamSizes;
            string choices = "";
            for (int i = 0; i < sizes.Length; i += 2)
            {
                if (width == sizes[i] && height == sizes[i + 1])
                {
                    return;
                }

                choices += $"{(i == 0 ? "" : " or ")}{sizes[i]}x{sizes[i + 1]}";
            }

            throw Require.Invalid("The {0}'s RAM is {1}, not {2}x{3}.", Name, choices, width, height);
        }

        private protected static Exception Refusal(int opcode, string reason) =>
            Require.Invalid("Command {0} is refused: {1}", Codes.Hex(opcode), reason);
    }
}
