// Draws the displays, with the overlay of repainted pixels.
import { byId, make, setText } from './dom.js';

const SENT_ONCE = [255, 196, 0];
const SENT_AGAIN = [255, 45, 120];
const TINT = 0.5;

// What a bezel, its caption and the gaps take from the stage, in CSS pixels.
const MARGIN = { x: 52, y: 80 };

const views = [];
let overlay = false;
let touch;

// The handler gets the pixel under a pointer that is down on the first display, and null when it lifts.
export const onTouch = handler => touch = handler;

export const stamps = () => views.map(view => view.stamp).join();

export function showOverlay(on) {
  overlay = on;
  views.forEach(paint);
}

export function showDisplays({ displays, board, canTouch }) {
  views.splice(displays.length).forEach(view => view.figure.remove());
  displays.forEach((display, index) => {
    const view = views[index] ??= createView();
    Object.assign(view, { stamp: display.stamp, title: `${display.name} on an ${board}` });
    view.figure.classList.toggle('touchable', canTouch && index === 0);
    view.figure.classList.toggle('round', display.isRound);
    setText(view.dark, display.whyDark ? `No picture: ${display.whyDark}.` : '');
    if (display.pixels) {
      const text = atob(display.pixels);
      view.pixels = new Uint8Array(text.length);
      for (let i = 0; i < text.length; i++) view.pixels[i] = text.charCodeAt(i);
      Object.assign(view.canvas, { width: display.width, height: display.height });
      paint(view);
    }
    describe(view);
  });
  applyZoom();
}

function createView() {
  const view = { canvas: make('canvas'), dark: make('p', { className: 'dark' }), caption: make('figcaption') };
  view.figure = make('figure', {}, make('div', { className: 'bezel' }, view.canvas, view.dark), view.caption);
  view.canvas.onpointermove = event => {
    const scale = view.canvas.width / view.canvas.clientWidth;
    const before = `${view.pointer}`;
    view.pointer = [Math.floor(event.offsetX * scale), Math.floor(event.offsetY * scale)];
    if (view.isTouched && `${view.pointer}` !== before) touch(onGlass(view));
  };
  view.canvas.onpointerdown = event => {
    if (event.button !== 0 || view !== views[0]) return;
    view.canvas.onpointermove(event);
    view.canvas.setPointerCapture(event.pointerId);
    view.isTouched = true;
    touch(onGlass(view));
  };
  view.canvas.onlostpointercapture = () => {
    view.isTouched = false;
    touch(null);
  };
  view.canvas.onpointerleave = () => view.pointer = null;
  byId('displays').append(view.figure);
  return view;
}

// A drag that leaves the picture stays at its edge, as a finger does at the bezel.
function onGlass({ canvas, pointer: [x, y] }) {
  return [Math.max(0, Math.min(x, canvas.width - 1)), Math.max(0, Math.min(y, canvas.height - 1))];
}

function paint({ canvas, pixels }) {
  const image = new ImageData(canvas.width, canvas.height);
  for (let i = 0; i < pixels.length; i += 4) {
    const repaints = overlay ? pixels[i + 3] : 0;
    const mark = repaints > 1 ? SENT_AGAIN : SENT_ONCE;
    for (let c = 0; c < 3; c++) image.data[i + c] = pixels[i + c] + (repaints ? TINT * (mark[c] - pixels[i + c]) : 0);
    image.data[i + 3] = 255;
  }
  canvas.getContext('2d').putImageData(image, 0, 0);
}

function describe({ canvas, caption, pixels, pointer, title }) {
  const [x, y] = pointer ?? [-1, -1];
  if (x < 0 || y < 0 || x >= canvas.width || y >= canvas.height) return setText(caption, title);
  const [red, green, blue] = pixels.subarray(4 * (y * canvas.width + x));
  const rgb565 = (red >> 3) << 11 | (green >> 2) << 5 | blue >> 3;
  setText(caption, `x ${x}, y ${y}: 0x${rgb565.toString(16).toUpperCase().padStart(4, '0')}`);
}

// To fit, a pixel takes a whole number of the monitor's, so that all are the same size.
// Below two, that would leave too much of the stage empty, so it goes in quarters.
function applyZoom() {
  const stage = byId('stage');
  const width = views.reduce((sum, view) => sum + view.canvas.width, 0);
  const height = Math.max(...views.map(view => view.canvas.height));
  const room = Math.min((stage.offsetWidth - MARGIN.x * views.length) / width, (stage.offsetHeight - MARGIN.y) / height, 6);
  const step = room * devicePixelRatio < 2 ? 0.25 : 1;
  const zoom = Number(byId('zoom').value) || Math.max(1, Math.floor(room * devicePixelRatio / step) * step) / devicePixelRatio;
  views.forEach(({ canvas }) => canvas.style.width = `${canvas.width * zoom}px`);
}
