// A lane is a worker that runs the application, started when it is first needed. It takes its jobs in turn.

// The promise, unless the signal is aborted first.
function unlessAborted(promise, signal) {
  return new Promise((resolve, reject) => {
    if (signal.aborted) reject(signal.reason);
    const abort = () => reject(signal.reason);
    signal.addEventListener("abort", abort);
    promise.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}

class Lane {
  ready = false;
  #worker = null;
  #broken = null; // the worker's error, which may come between two messages
  #turn = Promise.resolve();
  #stoppable;

  // In a lane that is not stoppable, a job that has begun runs to its end.
  constructor({ stoppable }) {
    this.#stoppable = stoppable;
  }

  // What `job(ask)` gives, where `ask(address, posted)` gives the application's reply.
  // `tell(unit, done, total)` hears of progress, and is called with nothing when that is not known.
  use(job, signal, tell) {
    const done = this.#turn.then(() => {
      signal.throwIfAborted();
      return this.#run(job, this.#stoppable ? signal : new AbortController().signal, tell);
    });
    this.#turn = done.catch(() => {});
    return unlessAborted(done, signal);
  }

  async #run(job, signal, tell) {
    const send = (message) => unlessAborted(this.#exchange(message, tell), signal);
    const load = async (names) => {
      const found = await unlessAborted(fetchPacks(names, tell), signal);
      for (const [place, name] of names.entries()) await send({ unpack: { name, bytes: found[place] } });
    };
    const ask = async (address, posted) => {
      const headers = { "accept-language": navigator.languages.join(), ...posted?.headers };
      for (const loaded = new Set(); ; ) {
        const reply = await send({ answer: { address, headers, body: posted?.body } });
        if (!reply.needs) return reply;
        if (loaded.has(reply.needs)) throw notLoaded();
        loaded.add(reply.needs);
        await load([reply.needs]);
      }
    };
    try {
      if (!this.ready) {
        this.#open();
        await load(BUILD.core);
        await send({ start: BUILD.modules });
        this.ready = true;
      }
      return await job(ask);
    } catch (error) {
      this.#worker?.terminate();
      this.ready = false;
      throw error;
    }
  }

  // A worker from a data: address is under the page's own policy, and starts even where the page is on a disk.
  #open() {
    try {
      this.#worker = new Worker(`data:text/javascript,${encodeURIComponent(BUILD.worker)}`, { type: "module" });
    } catch (error) {
      throw new Failure("unfit", error);
    }
    this.#broken = null;
    this.#worker.addEventListener("error", (event) => (this.#broken = event));
  }

  #exchange(message, tell) {
    return new Promise((resolve, reject) => {
      const fail = (unfit, cause) => reject(new Failure(unfit ? "unfit" : "died", cause));
      if (this.#broken) return fail(!this.ready, this.#broken.message);
      this.#worker.onerror = (event) => fail(!this.ready, event.message);
      this.#worker.onmessage = ({ data }) => {
        if (data.rows) return tell("rows", ...data.rows);
        if (!("error" in data)) return resolve(data.done);
        if (!message.unpack) return fail(data.unfit, data.error);
        distrust(message.unpack.name);
        reject(notLoaded(data.error));
      };
      this.#worker.postMessage(message);
    });
  }
}

const lanes = {
  pages: new Lane({ stoppable: false }),
  documents: new Lane({ stoppable: true }),
  lists: new Lane({ stoppable: true }),
};
