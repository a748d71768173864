using System;

namespace NfDisplayDrivers
{
    public abstract partial class Display
    {
        // No datasheet gives a time for a module's supply. This allows for a regulator's soft start.
        private const int PowerMilliseconds = 10;

        private State _state;

        private enum State
        {
            /// <summary>Start-up has not finished, so the chip may be in any state.</summary>
            NotStarted,
            Ready,

            /// <summary>
            /// A setting was being sent when a transfer threw, so the chip may hold the old value or the new one.
            /// </summary>
            Unsure,
            Asleep,
            Disposed,
        }

        /// <summary>Whether <see cref="Sleep"/> is in force.</summary>
        public bool IsAsleep => _state == State.Asleep;

        /// <summary>
        /// Puts out the backlight and sends the chip to sleep, with the waits that it needs. The picture is kept,
        /// unless a <see cref="Wiring.PowerSwitch"/> then takes the power away.
        /// </summary>
        public void Sleep()
        {
            Link link = Link;
            if (IsAsleep)
            {
                return;
            }

            EnsureReady();
            Enter(State.Asleep);
            link.Set(ControlLine.Backlight, false);
            EnterSleep();
            if (link.CutsPowerInSleep)
            {
                // A high reset pin would feed the chip through its protection diode.
                if (link.Has(ControlLine.Reset))
                {
                    link.Set(ControlLine.Reset, false);
                }

                link.Set(ControlLine.Power, false);
            }
        }

        /// <summary>Ends <see cref="Sleep"/>, with every setting as it was. If the power was off, the screen is black.</summary>
        public void Wake()
        {
            if (!IsAsleep)
            {
                EnsureReady();
                return;
            }

            if (Link.CutsPowerInSleep)
            {
                Restart();
                return;
            }

            LeaveSleep();
            Bus.ForgetArea();
            LightUp();
        }

        /// <summary>
        /// Starts the chip again from any state, after it lost power for instance. It ends up awake, with a black screen and
        /// every setting as it was; only <see cref="SendCommand"/>'s are not repeated.
        /// </summary>
        public void Restart()
        {
            if (_state == State.Disposed)
            {
                Unblock();
            }

            Enter(State.NotStarted);
            RevokeAll();
            Link.Set(ControlLine.Backlight, false);
            PowerUp();
            ResetChip();
            SendInitTable();
            WriteSettings();
            ClearRam();
            SwitchOn();
            LightUp();
        }

        /// <summary>
        /// Closes the pins, and the SPI device unless it is still yours. The chip is left as it is,
        /// so call <see cref="Sleep"/> first if its power is about to go.
        /// </summary>
        public void Dispose()
        {
            if (_state != State.Disposed)
            {
                try
                {
                    BeforeRelease();
                }
                finally
                {
                    Enter(State.Disposed);
                    Link.Dispose();
                }
            }

            GC.SuppressFinalize(this);
        }

        internal override void Unblock()
        {
            switch (_state)
            {
                case State.Disposed:
                    throw new ObjectDisposedException("The display has been disposed.", (Exception?)null);
                case State.Asleep:
                    throw new InvalidOperationException("The display is asleep: call Wake first.");
                default:
                    Recover();
                    break;
            }
        }

        /// <summary>
        /// Goes before a change of setting, which ends with <see cref="EndChange"/>. The new value has to be stored before it is
        /// sent: if the sending throws, the next call sends all settings again.
        /// </summary>
        internal void BeginChange()
        {
            EnsureReady();
            Enter(State.Unsure);
        }

        internal void EndChange() => Enter(State.Ready);

        /// <summary>Pulses reset, if there is one that no other display shares.</summary>
        private protected bool TryResetByPin(int waitAfter)
        {
            Link link = Link;
            if (!link.Has(ControlLine.Reset))
            {
                return false;
            }

            link.Set(ControlLine.Reset, false);
            link.Wait(1);
            link.Set(ControlLine.Reset, true);
            link.Wait(waitAfter);
            return true;
        }

        /// <summary>Brings the chip from any state to one in which it is awake, dark and takes its init table.</summary>
        private protected abstract void ResetChip();

        /// <summary>The last step of start-up, once the RAM is clear.</summary>
        private protected virtual void SwitchOn() => WriteDisplayOn(_isOn);

        private protected abstract void EnterSleep();

        /// <summary>It may be called again after it threw, or after <see cref="EnterSleep"/> did.</summary>
        private protected abstract void LeaveSleep();

        /// <summary>Ends what an earlier program may have left on and <see cref="WriteSettings"/> does not restate.</summary>
        private protected virtual void ForgetModes()
        {
        }

        /// <summary>The chip's last chance before its pins are closed.</summary>
        private protected virtual void BeforeRelease()
        {
        }

        private void TakeOver(bool mayBeAsleep)
        {
            PowerUp();
            if (mayBeAsleep)
            {
                LeaveSleep();
            }

            ForgetModes();
            WriteSettings();
            WriteDisplayOn(true);
            LightUp();
        }

        private void PowerUp()
        {
            UseDepth(_colorDepth);
            if (Link.Has(ControlLine.Power))
            {
                Link.Set(ControlLine.Power, true);
                Wait(PowerMilliseconds);
            }
        }

        private void LightUp()
        {
            Link.Set(ControlLine.Backlight, _backlightOn);
            Enter(State.Ready);
        }

        private void Recover()
        {
            if (_state == State.NotStarted)
            {
                Restart();
                return;
            }

            Bus.ForgetArea();
            WriteSettings();
            WriteDisplayOn(_isOn);
            EndChange();
        }

        private void Enter(State state)
        {
            _state = state;
            Blocked = state != State.Ready;
        }
    }
}
