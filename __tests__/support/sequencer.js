const Sequencer = require("@jest/test-sequencer").default;

const SLOW = /__tests__.(cli.(build|faults)|properties|types.(errors|types)|validation.limits|roles.copies|rows)/;

/** With no times from an earlier run, Jest goes by a file's size. A short, slow file would start last and leave a core idle. */
module.exports = class SlowFirst extends Sequencer {
  sort(tests) {
    const isSlow = ({ path }) => Number(SLOW.test(path));
    return super.sort(tests).sort((a, b) => isSlow(b) - isSlow(a));
  }
};
