const FILL = {};
export class Task {
  constructor(token, id, priority, unitCost, due2) {
    const filling = token === FILL;
    if (filling) {
      if (id !== undefined) this.id = id;
    }
    this.priority = filling && priority !== undefined ? priority : 1;
    if (filling) {
      this.unitCost = unitCost;
      this.due = due2;
    }
  }
  static of(init) {
    init = fieldsOf(init, "Task");
    return new Task(FILL, init.id, init.priority, init.unitCost, init.due);
  }
  static from(source, rest) {
    if (source instanceof TaskJson) return source.intoTask(rest?.priority);
    if (source instanceof Task) return copyTask(source);
    throw outsider(source, "Task.from", "TaskJson or Task");
  }
  intoTaskJson(id) {
    return new TaskJson(FILL, this.id !== undefined ? this.id : id, this.priority, this.unitCost, dueToTaskJson(this.due), computeUrgent(this));
  }
  intoTaskJsonDefaults(id) {
    return this.intoTaskJson(id);
  }
  into(target, rest) {
    return target.from(this, rest);
  }
  setId(value) {
    this.id = value;
    if (value === undefined) delete this.id;
    return this;
  }
  setPriority(value) {
    this.priority = value;
    return this;
  }
  setUnitCost(value) {
    this.unitCost = value;
    return this;
  }
  setDue(value) {
    this.due = value;
    return this;
  }
}
export class TaskJson {
  constructor(token, id, priority, unitCost2, due2, urgent) {
    const filling = token === FILL;
    if (filling) {
      this.id = id;
      if (priority !== undefined) this.priority = priority;
      this["unit-cost"] = unitCost2;
      this.due = due2;
      this.urgent = urgent;
    }
  }
  static of(init) {
    init = fieldsOf(init, "TaskJson");
    return new TaskJson(FILL, init.id, init.priority, init["unit-cost"], init.due, init.urgent);
  }
  static from(source, rest) {
    if (source instanceof Task) return source.intoTaskJson(source.id === undefined ? required(rest?.id, "TaskJson.from", "id") : undefined);
    if (source instanceof TaskJson) return copyTaskJson(source);
    throw outsider(source, "TaskJson.from", "Task or TaskJson");
  }
  intoTask(priority) {
    return new Task(FILL, this.id, this.priority !== undefined ? this.priority : priority, this["unit-cost"], dueFromTaskJson(this.due));
  }
  intoTaskDefaults() {
    return this.intoTask();
  }
  into(target, rest) {
    return target.from(this, rest);
  }
  setId(value) {
    this.id = value;
    return this;
  }
  setPriority(value) {
    this.priority = value;
    if (value === undefined) delete this.priority;
    return this;
  }
  setUnitCost(value) {
    this["unit-cost"] = value;
    return this;
  }
  setDue(value) {
    this.due = value;
    return this;
  }
  setUrgent(value) {
    this.urgent = value;
    return this;
  }
  toPlain() {
    if (this.priority !== undefined) return {
      id: this.id,
      priority: this.priority,
      "unit-cost": this["unit-cost"],
      due: this.due,
      urgent: this.urgent
    };
    return {
      id: this.id,
      "unit-cost": this["unit-cost"],
      due: this.due,
      urgent: this.urgent
    };
  }
}
function copyTaskJson(source) {
  return new TaskJson(FILL, source.id, source.priority, source["unit-cost"], source.due, source.urgent);
}
function dueFromTaskJson(value) {
  return value === undefined ? undefined : ((due: string): Date => new Date(due))(value);
}
function copyTask(source) {
  return new Task(FILL, source.id, source.priority, source.unitCost, source.due);
}
function dueToTaskJson(value) {
  return value === undefined ? undefined : ((due: Date): string => due.toISOString())(value);
}
function computeUrgent(source) {
  return ((task: Task) => task.priority > 5)(source);
}
function fieldsOf(init, className) {
  if (init === undefined || init === null) throw new TypeError(`${className}.of takes an object, not ${init}.`);
  return (typeof init === "object" ? Array.isArray(init) : typeof init !== "function") ? {} : init;
}
function required(value, method, key) {
  if (value === undefined) throw new TypeError(`${method} needs "${key}" in its second argument.`);
  return value;
}
function outsider(value, method, family) {
  const given = value === null || value === undefined ? value : value.constructor?.name ?? "Object";
  const advice = given === "Object" ? " For plain rows, mark the class { structural: true }." : family.split(/,? /).includes(given) ? " It is from another copy of the class, as after a hot reload." : "";
  return new TypeError(`${method} takes an instance of ${family}, not ${given}.${advice}`);
}
export const result = TaskJson.from(Task.of({
  unitCost: 5,
  due: new Date(0)
}), {
  id: 1
});
