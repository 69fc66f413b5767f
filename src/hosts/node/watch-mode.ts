/** `node --watch` follows the modules that were loaded, and so misses a file that only lent a type. */
import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";

/** Node sets this for the process that it restarts, whose loaders then send it the name of each file. */
const isWatched = Boolean(process.env.WATCH_REPORT_DEPENDENCIES);

let toMainThread: MessagePort | undefined;

export function reportToWatcher(files: string[]): void {
  if (!isWatched || files.length === 0) return;
  if (toMainThread) toMainThread.postMessage(files);
  else process.send?.({ "watch:require": files });
}

/** Only the main thread can send. This gives the port by which the thread for hooks reaches it. */
export function openRelay(): MessagePort | undefined {
  if (!isWatched) return undefined;
  const { port1: here, port2: there } = new MessageChannel();
  here.on("message", reportToWatcher).unref();
  process.once("exit", () => {
    for (let left; (left = receiveMessageOnPort(here));) reportToWatcher(left.message as string[]);
  });
  return there;
}

export function useRelay(port: MessagePort | undefined): void {
  toMainThread = port;
}
