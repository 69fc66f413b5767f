import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { PGlite } from "@electric-sql/pglite";
import { PGLiteSocketServer } from "@electric-sql/pglite-socket";
import { boilermates, nestedIn, partial, pick } from "boilermates.macro";
import { DataTypes, Model, Sequelize } from "sequelize";
import type {
  BelongsToSetAssociationMixin,
  CreationOptional,
  InferAttributes,
  InferCreationAttributes,
  NonAttribute,
} from "sequelize";

@boilermates("KeeperView", { structural: true })
@pick("KeeperView", "id", "name")
export class Keeper extends Model<InferAttributes<Keeper>, InferCreationAttributes<Keeper>> {
  declare id: CreationOptional<number>;
  declare name: string;
  declare pinHash: string;
}

@boilermates("GoatDraft", "GoatView", "GoatPatch", { structural: true })
@pick("GoatDraft", "name", "age")
@pick("GoatView", "name", "keeper", "label")
@pick("GoatPatch", "name", "age")
@partial("GoatPatch")
export class Goat extends Model<
  InferAttributes<Goat, { omit: "label" }>,
  InferCreationAttributes<Goat, { omit: "label" }>
> {
  declare id?: number;
  declare name: string;
  declare age: number;
  @nestedIn("GoatView", KeeperView) declare keeper?: NonAttribute<Keeper>;
  declare setKeeper: BelongsToSetAssociationMixin<Keeper, number>;
  get label(): string {
    return `${this.name} (${this.age})`;
  }
}

const database = new PGlite();
const server = new PGLiteSocketServer({ db: database, host: "127.0.0.1", port: 0 });
let sequelize: Sequelize;

before(async () => {
  await database.waitReady;
  await server.start();
  sequelize = new Sequelize(`postgres://postgres@${server.getServerConn()}/postgres`, {
    logging: false,
    pool: { max: 1 },
  });
  const id = () => ({ type: DataTypes.INTEGER, primaryKey: true, autoIncrement: true });
  Keeper.init({ id: id(), name: DataTypes.TEXT, pinHash: DataTypes.TEXT }, { sequelize });
  Goat.init({ id: id(), name: DataTypes.TEXT, age: DataTypes.INTEGER }, { sequelize });
  Goat.belongsTo(Keeper, { as: "keeper" });
  await sequelize.sync();
});

after(async () => {
  await sequelize.close();
  await server.stop();
  await database.close();
});

const newGoat = () => Goat.from(GoatDraft.of({ name: "Gus", age: 2 })).save();

test("a model that from built is saved, and its association's setter writes", async () => {
  const [goat, keeper] = [await newGoat(), await Keeper.create({ name: "Ann", pinHash: "secret" })];
  await goat.setKeeper(keeper);
  const loaded = await Goat.findByPk(goat.id!, { include: "keeper", rejectOnEmpty: true });
  assert.deepEqual(GoatView.from(loaded).toPlain(), {
    name: "Gus",
    keeper: { id: keeper.id, name: "Ann" },
    label: "Gus (2)",
  });
});

test("a raw row converts as the model does", async () => {
  const row = await Goat.findByPk((await newGoat()).id!, { raw: true, rejectOnEmpty: true });
  assert.deepEqual(GoatView.from(row).toPlain(), { name: "Gus", label: "Gus (2)" });
});

test("a patch marks only its own fields as changed, and changes feeds update", async () => {
  const goat = GoatPatch.of({ age: 3 }).applyTo(await newGoat());
  assert.deepEqual(goat.changed(), ["age"]);
  await goat.save();
  await goat.update(GoatPatch.of({ name: "Gil" }).changes());
  assert.equal((await goat.reload()).label, "Gil (3)");
});

test("toPlain feeds create", async () => {
  const goat = await Goat.create(GoatDraft.of({ name: "Gia", age: 1 }).toPlain());
  assert.equal((await goat.reload()).label, "Gia (1)");
});
