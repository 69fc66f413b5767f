// Runs the command line in a thread that lives as long as the worker, so Babel and TypeScript are loaded and warm.
const { MessageChannel, receiveMessageOnPort, Worker } = require("node:worker_threads");

const PATIENCE = 100_000;

function startThread() {
  const { port1: port, port2: theirs } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(require.resolve("./command-thread"), {
    workerData: { port: theirs, answered },
    transferList: [theirs],
  });
  worker.unref();
  return { worker, port, answered };
}

let thread;

/** Gives the exit code and the output. A command that crashes, or does not end by itself, throws. */
function runCommand(folder, args) {
  const { worker, port, answered } = (thread ??= startThread());
  const cwd = process.cwd();
  process.chdir(folder);
  Atomics.store(answered, 0, 0);
  port.postMessage(args);
  Atomics.wait(answered, 0, 0, PATIENCE);
  process.chdir(cwd);
  const { result, failure = "It did not end." } = receiveMessageOnPort(port)?.message ?? {};
  if (result) return result;
  thread = undefined;
  void worker.terminate();
  throw new Error(`boilermates ${args.join(" ")}: ${failure}`);
}

module.exports = { runCommand };
