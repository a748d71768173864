namespace NfDisplayDrivers
{
    // A call that throws can leave D/C low and its own CS active, and the next display's pixels would then be commands to both
    // chips. So links that share D/C note on the pin who is in the middle of a call. A display alone pays nothing for this.
    internal sealed partial class SpiLink
    {
        private ControlPin? _dataCommand;
        private WordTransfer? _writeUnsharedWords;
        private bool _isSendingCommand;

        private void StartSharing()
        {
            if (_writeUnsharedWords == null)
            {
                _writeUnsharedWords = WriteWords;
                WriteWords = WriteSharedWords;
                ToggleDataCommand = ToggleSharedDataCommand;
            }
        }

        // Every operation starts with a command, so that is the one place to look for an earlier failure.
        private void ToggleSharedDataCommand()
        {
            ControlPin pin = _dataCommand!;
            if (_isSendingCommand)
            {
                pin.Gpio.Toggle();
                _isSendingCommand = false;
                pin.Unfinished = null;
                return;
            }

            pin.Unfinished?.EndFailedCall();
            pin.Unfinished = this;
            _isSendingCommand = true;
            pin.Gpio.Toggle();
        }

        private void WriteSharedWords(ushort[] words)
        {
            ControlPin pin = _dataCommand!;
            pin.Unfinished = this;
            _writeUnsharedWords!(words);
            if (!_isSendingCommand)
            {
                pin.Unfinished = null;
            }
        }

        // Only a transfer that succeeds makes the firmware release CS.
        private void EndFailedCall()
        {
            try
            {
                _dataCommand!.Write(false);
                WriteBytes(new[] { (byte)_dialect.Filler }, 0, 1);
            }
            catch
            {
                // This link's caller has had its exception. Another display must not stop for it.
            }

            Set(ControlLine.DataCommand, true);
            _dataCommand!.Unfinished = null;
        }
    }
}
