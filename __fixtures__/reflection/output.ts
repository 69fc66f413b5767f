const namesOfAddress = /*#__PURE__*/Object.freeze(["street"]);
const constantsOfAddress = /*#__PURE__*/Object.freeze({
  Street: "street"
});
const tablesOfUser = /*#__PURE__*/flattenFields("User", [["userName", {
  UserName: "userName"
}], ["id", {
  Id: "_id"
}], ["address", () => Address]]);
export class Address {
  street = "Main St";
  static get FIELDS() {
    return namesOfAddress;
  }
  static get Field() {
    return constantsOfAddress;
  }
  static fieldByName(name) {
    return namesOfAddress.includes(name) ? name : undefined;
  }
  static describe() {
    return {
      name: "Address",
      fields: [{
        key: "street",
        name: "street",
        type: undefined,
        optional: false,
        readonly: false,
        hasDefault: true,
        doc: undefined,
        meta: {}
      }],
      methods: []
    };
  }
  fieldEntries() {
    return [{
      name: "street",
      value: this.street
    }];
  }
  setField(name, value) {
    switch (name) {
      case "street":
        this.street = value;
        return this;
    }
    throw new TypeError("Address has no writable field named " + String(name));
  }
}
export class User {
  /** Shown to others. */
  userName = "u";
  id = 1;
  cache?: string;
  address: Address = new Address();
  static get FIELDS() {
    return tablesOfUser().FIELDS;
  }
  static get Field() {
    return tablesOfUser().Field;
  }
  static fieldByName(name) {
    return tablesOfUser().FIELDS.includes(name) ? name : undefined;
  }
  static describe() {
    tablesOfUser();
    return {
      name: "User",
      fields: [{
        key: "userName",
        name: "userName",
        type: undefined,
        optional: false,
        readonly: false,
        hasDefault: true,
        doc: "Shown to others.",
        meta: {
          label: "Name"
        }
      }, {
        key: "id",
        name: "_id",
        type: undefined,
        optional: false,
        readonly: false,
        hasDefault: true,
        doc: undefined,
        meta: {}
      }, ...Address.describe().fields],
      methods: []
    };
  }
  fieldEntries() {
    tablesOfUser();
    return [{
      name: "userName",
      value: this.userName
    }, {
      name: "_id",
      value: this.id
    }, ...Address.prototype.fieldEntries.call(this.address ?? {})];
  }
  setField(name, value) {
    tablesOfUser();
    switch (name) {
      case "userName":
        this.userName = value;
        return this;
      case "_id":
        this.id = value;
        return this;
    }
    if (Address.FIELDS.includes(name)) {
      if (this.address === undefined || this.address === null) throw new TypeError("User.address has no value, so there is nowhere to set " + name);
      Address.prototype.setField.call(this.address, name, value);
      return this;
    }
    throw new TypeError("User has no writable field named " + String(name));
  }
}
function flattenFields(className, parts) {
  let tables;
  let reading;
  return () => {
    if (tables) return tables;
    if (reading !== undefined) throw new TypeError(`${className}.${reading} flattens ${className} into itself.`);
    const names = [];
    const constants = {};
    try {
      for (const [key, part] of parts) {
        reading = key;
        const inner = typeof part === "function" ? part() : {
          FIELDS: Object.values(part),
          Field: part
        };
        if (!Array.isArray(inner?.FIELDS) || !inner.Field) {
          throw new TypeError(`${className}.${key} cannot be flattened: its type is not a @reflect class.`);
        }
        const clash = inner.FIELDS.find(name => names.includes(name)) ?? Object.keys(inner.Field).find(name => Object.keys(constants).includes(name));
        if (clash !== undefined) throw new TypeError(`${className}.${key} reflects "${clash}" a second time.`);
        names.push(...inner.FIELDS);
        Object.assign(constants, inner.Field);
      }
    } finally {
      reading = undefined;
    }
    return tables = {
      FIELDS: Object.freeze(names),
      Field: Object.freeze(constants)
    };
  };
}
enum Link {
  Up,
  Down,
  Broken,
}
export const result = [new User().fieldEntries(), /*#__PURE__*/Object.freeze({
  Up: "Up",
  Down: "down_by_server",
  VARIANTS: /*#__PURE__*/Object.freeze(["Up", "down_by_server"])
})];
