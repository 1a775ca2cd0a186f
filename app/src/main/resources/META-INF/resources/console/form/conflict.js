import { differs, merge } from "./merge.js";

/** @import { Field } from "../core/catalog.js" */
/** @import { Merged } from "./merge.js" */

/** A field that someone else has changed while a draft was being edited. */
export class Conflict {
  /**
   * @param {Field} field
   * @param {unknown} before The stored record had this value before their change.
   * @param {Merged} merged
   */
  constructor(field, before, merged) {
    this.field = field;
    this.before = before;
    // The form edits its lines in place, so the conflict keeps a copy.
    this.merged = structuredClone(merged);
    /** This is true if saving the draft would undo something of their change. */
    this.both = differs(field, merged.mine, merged.theirs);
    /** This is true until the user has said whose change is to stay. */
    this.undecided = this.both;
  }

  keepMine() {
    this.undecided = false;
  }

  /**
   * Returns the form's value with the other person's change wherever it contradicts the user's.
   * @param {unknown} current The form holds this value now. It may have been edited since the merge.
   */
  takeTheirs(current) {
    this.undecided = this.both = false;
    return merge(this.field, this.merged.mine, current, this.merged.theirs).theirs;
  }
}
