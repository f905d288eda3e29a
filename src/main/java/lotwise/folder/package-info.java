/**
 * The drop folder: what has arrived, receipts that outlast a crash, filing, and the morning's
 * report.
 */
package lotwise.folder;
