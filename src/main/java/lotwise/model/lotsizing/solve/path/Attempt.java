package lotwise.model.lotsizing.solve.path;

import lotwise.model.lotsizing.solve.method.Solution;

/**
 * What a quick method has found.
 *
 * @param isFinal whether a search could add nothing that matters; else the plan may break rules
 */
public record Attempt(Solution solution, boolean isFinal) {}
