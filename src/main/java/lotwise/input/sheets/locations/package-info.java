/**
 * The setting Locations = apart. It reshapes the tables before their cells are read, so that each
 * item at each location is an item of its own to the readers and to every model.
 */
package lotwise.input.sheets.locations;
