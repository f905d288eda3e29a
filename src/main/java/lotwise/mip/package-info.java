/**
 * Linear and mixed-integer programmes, and the only package that knows OR-Tools. A solver's
 * tolerances are absolute, so every model is scaled on its way in, and every answer is checked on
 * its way out. An answer that is in doubt carries no bound.
 */
package lotwise.mip;
