/** The warning about a marked class that a variant holds whole. It finds more where other files are consulted. */
import type { Findings } from "../errors/findings";
import { listOf, quote } from "../errors/wording";
import type { Family, FamilyClass, FileModel } from "../model/family";
import { holdingsOf } from "../model/holdings";

export function relationsAreNested({ fields, classes, self }: Family, findings: Findings, file: FileModel): void {
  for (const member of fields) {
    const holders = classes.filter(
      (owner) => !owner.isSelf && !owner.role && owner.fields.has(member) && !owner.fields.get(member)!.mapping,
    );
    if (holders.length === 0 || member.type.kind === "primitive") continue;
    for (const { name, withheld, certain, isForeign } of holdingsOf(member, file)) {
      const report = (kind: "mistake" | "mistakeAcrossFiles" | "warning", owners: FamilyClass[]): void => {
        if (owners.length === 0) return;
        const names = owners.map((owner) => owner.name);
        const target = names.length === 1 ? quote(names[0]!) : `[${names.map(quote).join(", ")}]`;
        findings[kind](
          member.keyNode,
          `${self.name}.${member.key} carries a whole ${name} into ${listOf(names, "and")}, with its ${listOf(withheld, "and")}.`,
          `Convert it with @nestedIn(${target}, <a variant of ${name}>) or mapIn, or leave the field out. ` +
            `If all of it is meant, write @nestedIn(${target}, ${name}, ${name}).`,
        );
      };
      const promised = holders.filter(({ picked }) => picked && certain);
      report(isForeign && !member.inheritance?.isPicked ? "mistakeAcrossFiles" : "mistake", promised);
      report(
        "warning",
        holders.filter((owner) => !promised.includes(owner)),
      );
    }
  }
}
