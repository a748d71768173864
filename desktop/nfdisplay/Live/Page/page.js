// Asks nfdisplay for the board's state again and again, and sends it what the user does.
import { onTouch, showDisplays, showOverlay, stamps } from './displays.js';
import { byId, fill, make, setText } from './dom.js';
import { addOutput, showCost, showFindings, showHeap, showProblem } from './panels.js';

const PACE_MS = { running: 25, other: 100, offline: 1000 };
const STATUS_TEXT = { asleep: 'deep sleep', refused: 'cannot run', offline: 'nfdisplay is not running' };

let state = { run: '', buttons: [] };
let lastLine = 0;

// One at a time, so that a release cannot overtake its press. A failure shows as the status "offline".
let commands = Promise.resolve();
const post = path => commands = commands.then(() => fetch(path, { method: 'POST' })).catch(() => {});
const send = (command, value = 0) => post(`${command}?value=${value}`);

onTouch(pixel => post(pixel ? `touch?x=${pixel[0]}&y=${pixel[1]}` : 'lift'));

function showStatus(status) {
  byId('status').dataset.status = status;
  setText(byId('status'), STATUS_TEXT[status] ?? status);
}

function makeButton(pin, index) {
  const button = make('button', { id: `pin-${pin}`, title: 'Hold it to press; a click with Shift keeps it down' }, `Pin ${pin}`);
  if (index < 9) button.append(make('kbd', {}, `${index + 1}`));
  button.onpointerdown = event => {
    button.setPointerCapture(event.pointerId);
    send('press', pin);
  };
  button.onpointerup = button.onpointercancel = event => event.shiftKey || send('release', pin);

  // A click without a pointer comes from the keyboard.
  button.onclick = event => event.detail || ['press', 'release'].forEach(command => send(command, pin));
  return button;
}

function show(next) {
  if (next.run !== state.run) {
    byId('lines').replaceChildren();
    lastLine = 0;
    document.title = `${next.name} - nfdisplay`;
    setText(byId('name'), next.name || 'nfdisplay');
  } else {
    addOutput(next.lines);
    lastLine = next.lines.at(-1)?.number ?? lastLine;
  }

  if (next.speed !== state.speed) byId('slow').value = Math.round(1 / next.speed);
  state = next;
  showStatus(state.status);
  setText(byId('clock'), state.run ? `${state.seconds.toFixed(2)} s` : '');
  setText(byId('pause'), state.isPaused ? 'Resume' : 'Pause');
  fill('buttons', state.buttons.map(button => button.pin), makeButton);
  state.buttons.forEach(button => byId(`pin-${button.pin}`).ariaPressed = button.isPressed);
  fill('pwm', state.pwm.map(({ pin, duty }) => [pin, Math.round(100 * duty)]), ([pin, share]) =>
    make('span', { share }, `PWM on pin ${pin}: ${share}%`));
  showProblem(state);
  showDisplays(state);
  showCost(state);
  showHeap(state);
  showFindings(state);
}

function toggleOverlay() {
  const on = byId('overlay').ariaPressed !== 'true';
  byId('overlay').ariaPressed = on;
  byId('legend').hidden = !on;
  showOverlay(on);
}

byId('pause').onclick = () => send('pause', state.isPaused ? 0 : 1);
byId('step').onclick = () => send('step');
byId('restart').onclick = () => send('restart');
byId('slow').onchange = event => send('slow', event.target.value);
byId('overlay').onclick = toggleOverlay;

// A button that was clicked would keep the focus, and Space would press it again.
onclick = event => event.detail && event.target.closest('button')?.blur();

onkeydown = onkeyup = event => {
  if (event.repeat || event.ctrlKey || event.metaKey || event.altKey || event.target.matches('select')) return;
  const button = state.buttons[Number(event.key) - 1];
  const control = { ' ': 'pause', s: 'step', r: 'restart', o: 'overlay' }[event.key];
  if (button) {
    send(event.type === 'keydown' ? 'press' : 'release', button.pin);
  } else if (control && event.type === 'keydown' && !(event.key === ' ' && event.target.matches('button'))) {
    event.preventDefault();
    byId(control).click();
  }
};

for (;;) {
  const started = performance.now();
  const next = await fetch(`state?line=${lastLine}&have=${stamps()}`).then(response => response.json()).catch(() => null);
  if (next) show(next); else showStatus('offline');
  const pace = PACE_MS[next?.status ?? 'offline'] ?? PACE_MS.other;
  await new Promise(resolve => setTimeout(resolve, pace - (performance.now() - started)));

  // A hidden tab gets no animation frames, and so asks for nothing.
  await new Promise(requestAnimationFrame);
}
