/**
 * The templates and a result's copy of the inputs, both made from the declarations of the fields.
 */
package lotwise.template;
