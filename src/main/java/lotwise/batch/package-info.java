/** One workbook from start to end: the choice of its model, its Summary and its result file. */
package lotwise.batch;
