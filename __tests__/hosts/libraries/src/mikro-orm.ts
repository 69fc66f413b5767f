import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { Collection, Entity, ManyToOne, MikroORM, OneToMany, PrimaryKey, Property, ref } from "@mikro-orm/libsql";
import type { Ref, Rel } from "@mikro-orm/libsql";
import { boilermates, inherited, mapIn, nestedIn, partial, pick } from "boilermates.macro";

@Entity({ abstract: true })
export abstract class Stored {
  @PrimaryKey() id!: number;
}

@Entity()
@boilermates("LabelView", { selfOnly: ["@mikro-orm/libsql"] })
@inherited("id")
@pick("LabelView", "id", "name")
export class Label extends Stored {
  @Property() name!: string;
  @Property() iban!: string;
}

@Entity()
@boilermates("AlbumView", "AlbumDraft", "AlbumPatch", { selfOnly: ["@mikro-orm/libsql"] })
@inherited("id")
@pick("AlbumView", "id", "title", "label", "songs")
@pick("AlbumDraft", "title")
@pick("AlbumPatch", "title")
@partial("AlbumPatch")
export class Album extends Stored {
  @Property() title!: string;
  @ManyToOne(() => Label) @nestedIn("AlbumView", LabelView) label!: Rel<Label>;
  @OneToMany(() => Song, (song) => song.album)
  @mapIn("AlbumView", (songs: Collection<Song>): SongView[] => songs.getItems().map(SongView.from))
  songs = new Collection<Song>(this);
}

@Entity()
@boilermates("SongView", "SongPatch", { selfOnly: ["@mikro-orm/libsql"] })
@inherited("id")
@pick("SongView", "title")
@pick("SongPatch", "album")
@partial("SongPatch")
export class Song extends Stored {
  @Property() title!: string;
  @Property() royalty: number = 7;
  @ManyToOne(() => Album, { ref: true })
  @mapIn("SongPatch", (album: Ref<Album>): number => album.id, (id: number): Ref<Album> => ref(Album, id))
  album!: Ref<Album>;
}

let orm: MikroORM;
before(async () => {
  orm = await MikroORM.init({
    dbName: ":memory:",
    entities: [Stored, Label, Album, Song],
    metadataCache: { enabled: false },
  });
  await orm.schema.createSchema();
  const em = orm.em.fork();
  const label = Label.of({ id: 1, name: "Blue", iban: "secret" });
  const [first, second] = ["First", "Second"].map((title, index) =>
    Album.from(AlbumDraft.of({ title }), { id: index + 1, label }),
  );
  first.songs.add(Song.of({ id: 1, title: "Intro", album: ref(first) }));
  await em.persistAndFlush([first, second]);
});
after(() => orm.close());

test("a collection is self's own default, and an array in the variant", async () => {
  const album = await orm.em.fork().findOneOrFail(Album, 1, { populate: ["songs", "label"] });
  assert.equal(
    JSON.stringify(AlbumView.from(album)),
    '{"id":1,"title":"First","label":{"id":1,"name":"Blue"},"songs":[{"title":"Intro"}]}',
  );
});

test("an unloaded reference gives only its key, and an unloaded collection throws", async () => {
  const em = orm.em.fork();
  const album = await em.findOneOrFail(Album, 1);
  assert.equal(JSON.stringify(LabelView.from(album.label)), '{"id":1}');
  assert.throws(() => AlbumView.from(album), /not initialized/);
});

test("a patch on a managed entity is flushed", async () => {
  const em = orm.em.fork();
  AlbumPatch.of({ title: "Next" }).applyTo(await em.findOneOrFail(Album, 2));
  await em.flush();
  assert.equal((await orm.em.fork().findOneOrFail(Album, 2)).title, "Next");
});

test("a patch of a reference moves the row, and leaves both albums alone", async () => {
  const em = orm.em.fork();
  const albums = () => em.execute("select * from album");
  const earlier = await albums();
  SongPatch.of({ album: 2 }).applyTo(await em.findOneOrFail(Song, 1, { populate: ["album"] }));
  await em.flush();
  assert.deepEqual(await em.execute("select album_id from song"), [{ album_id: 2 }]);
  assert.deepEqual(await albums(), earlier);
});
