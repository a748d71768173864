using System;

namespace NfDisplayDrivers
{
    // Sending whole commands and tables of them, each with its wait.
    public abstract partial class Display
    {
        /// <summary>
        /// Sends a command that has no member of its own. The driver does not look at its effect, so it is not repeated by
        /// <see cref="Restart"/>; put lasting settings in <see cref="NfDisplayDrivers.Panel.InitTable"/>.
        /// </summary>
        /// <exception cref="ArgumentException">
        /// The opcode programs this chip's NVM or OTP, enters a test mode, resets it or puts it to sleep.
        /// </exception>
        public void SendCommand(byte opcode, params byte[] parameters)
        {
            Require.NotNull(parameters, nameof(parameters));
            Require.InRange(parameters.Length, 0, byte.MaxValue, "The parameter count");
            Panel.Spec.CheckCommand(opcode, parameters, 0, parameters.Length);
            EnsureReady();
            if (!Panel.Spec.IsSkipped(opcode, parameters.Length))
            {
                Bus.ForgetArea();
                Send(opcode, parameters);
            }
        }

        /// <summary>Sends a command, then keeps the silence that the chip needs after it.</summary>
        internal void Send(int opcode, byte[] parameters) => SendAndWait(opcode, parameters, 0, parameters.Length, 0);

        // For the usual numbers of parameters. Only the low byte of each counts.
        internal void Send(int opcode) => Send(opcode, new byte[0]);

        internal void Send(int opcode, int parameter) => Send(opcode, Codes.Bytes(parameter));

        internal void Send(int opcode, int first, int second) => Send(opcode, Codes.Bytes(first, second));

        internal void Send(int opcode, int first, int second, int third) => Send(opcode, Codes.Bytes(first, second, third));

        private protected abstract byte[] DefaultInitTable();

        private protected void Wait(int milliseconds) => Link.Wait(milliseconds);

        private protected byte[] InitTable() => Panel.InitTable ?? DefaultInitTable();

        private protected void SendInitTable()
        {
            byte[] table = InitTable();
            for (int at = 0, count; at < table.Length; at += CommandTable.Overhead + count)
            {
                count = table[at + 1];
                int wait = table[at + 2 + count];
                if (!Panel.Spec.IsSkipped(table[at], count))
                {
                    SendAndWait(table[at], table, at + 2, count, wait);
                }
                else if (table[at] == 0 && wait > 0)
                {
                    // An entry for the NOP is there for its wait, also on a chip that has none.
                    Wait(wait);
                }
            }
        }

        private protected virtual void SendAndWait(int opcode, byte[] parameters, int offset, int count, int wait)
        {
            if (!Panel.Spec.IsPagedRegister(parameters, offset, count))
            {
                wait = (int)Numbers.Max(wait, Panel.Spec.WaitAfter(opcode));
            }

            try
            {
                Bus.Send(opcode, parameters, offset, count);
            }
            finally
            {
                // Also after a failure: the chip may have had the command all the same.
                if (wait > 0)
                {
                    Wait(wait);
                }
            }
        }
    }
}
