/** Stands still until a test moves it. It starts at the real time, so outside verifiers agree. */
export class TestClock {
  #time = Date.now();

  now() {
    return new Date(this.#time);
  }

  advance({ days = 0, hours = 0, minutes = 0, seconds = 0 }) {
    this.#time += (((days * 24 + hours) * 60 + minutes) * 60 + seconds) * 1000;
  }
}
