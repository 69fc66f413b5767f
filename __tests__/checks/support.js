const { errorOf, run } = require("../imports/support");

const SHARED = `export interface Store { taken: string[]; asked: unknown[] }
  export async function isFree(value: string, { taken, asked }: Store, current?: { email: string }) {
    asked.push(value);
    await null;
    return value === current?.email || !taken.includes(value);
  }`;

const IMPORT = 'import { isFree, type Store } from "./shared";';

/** Each file may use `isFree`. */
function filesOf(source, more = {}) {
  const models = Object.entries({ "model.ts": source, ...more }).map(([name, text]) => [name, `${IMPORT} ${text}`]);
  return { "shared.ts": SHARED, ...Object.fromEntries(models) };
}

const model = (source, more, options) => run(filesOf(source, more), options);
const mistakeIn = (source, more, options) => errorOf(filesOf(source, more), options);
const store = (...taken) => ({ taken, asked: [] });
const briefly = ({ issues }) => issues?.map(({ path, code }) => `${path.join(".")} ${code}`);

module.exports = { briefly, mistakeIn, model, store };
