package lotwise.folder;

import lotwise.input.Settings;

/**
 * How a folder is worked.
 *
 * @param settle how many seconds a file must have been unchanged
 * @param keep whether inputs stay where they are
 */
public record PassOptions(Settings overrides, int jobs, double settle, boolean keep) {}
