export abstract class Audited<Id> {
  id!: Id;
  createdAt!: Date;
  updatedAt!: Date;
}
