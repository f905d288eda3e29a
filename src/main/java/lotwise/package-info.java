/**
 * Lotwise plans inventory from workbooks. {@link lotwise.Lotwise} is the only supported Java API.
 */
package lotwise;
