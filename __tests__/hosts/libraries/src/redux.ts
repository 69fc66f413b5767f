import assert from "node:assert/strict";
import { test } from "node:test";
import { configureStore, createSlice, findNonSerializableValue, type PayloadAction } from "@reduxjs/toolkit";
import { boilermates, nestedIn, onlyIn, partial, pick } from "boilermates.macro";
import { immerable, produce } from "immer";

@boilermates("DeskPatch", "DeskView", { structural: true })
@pick("DeskPatch", "floor", "lockCode")
@partial("DeskPatch")
@pick("DeskView", "floor")
export class Desk {
  floor!: number;
  lockCode!: string;
}

@boilermates("StaffPatch", "StaffView", { structural: true })
@pick("StaffPatch", "name", "desk", "spare")
@partial("StaffPatch")
@pick("StaffView", "name", "desk")
export class Staff {
  name!: string;
  @nestedIn("StaffPatch", DeskPatch, Desk) @nestedIn("StaffView", DeskView) desk!: Desk;
  @nestedIn("StaffPatch", DeskPatch, Desk) spare!: Desk | null;
}

@boilermates("CounterView")
export class Counter {
  @onlyIn("Counter", "CounterView") public [immerable] = true;
  count = 0;
}

const ann = (): Staff => ({ name: "Ann", desk: { floor: 1, lockCode: "secret" }, spare: null });

const slice = createSlice({
  name: "staff",
  initialState: () => ({ staff: ann(), shown: [] as StaffView.Plain[] }),
  reducers: {
    applied(state, { payload }: PayloadAction<StaffPatch.Plain>) {
      StaffPatch.of(payload).applyTo(state.staff);
    },
    merged(state, { payload }: PayloadAction<StaffPatch.Plain>) {
      return { ...state, staff: { ...state.staff, ...StaffPatch.of(payload).changes(state.staff) } };
    },
    shown(state) {
      state.shown.push(StaffView.from(state.staff).toPlain());
    },
  },
});

for (const reducer of ["applied", "merged"] as const) {
  test(`a patch that is ${reducer} in a reducer gives a new plain state, and the old one stays`, () => {
    const store = configureStore({ reducer: slice.reducer });
    const earlier = store.getState();
    const spare = { floor: 2, lockCode: "new" };
    const action = slice.actions[reducer](StaffPatch.of({ desk: { floor: 9 }, spare }).toPlain());
    store.dispatch(action);
    assert.deepEqual(store.getState().staff, { name: "Ann", desk: { floor: 9, lockCode: "secret" }, spare });
    assert.deepEqual(earlier.staff, ann());
    assert.equal(findNonSerializableValue([action, store.getState()]), false);
  });
}

test("a draft converts to a plain object that the store can hold", () => {
  const store = configureStore({ reducer: slice.reducer });
  store.dispatch(slice.actions.shown());
  assert.deepEqual(store.getState().shown, [{ name: "Ann", desk: { floor: 1 } }]);
});

test("a variant that was sent immerable is copied on write", () => {
  const earlier = { view: CounterView.from(new Counter()) };
  const later = produce(earlier, (draft) => void draft.view.setCount(1));
  assert.deepEqual([earlier.view.count, later.view.count, later.view instanceof CounterView], [0, 1, true]);
});
