/** Decides which field each column gives, from its heading and its contents. */
package lotwise.input.sheets.meaning.columns;
