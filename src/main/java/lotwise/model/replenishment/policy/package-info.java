/**
 * When and how much to order of one item that stands alone, under uncertain demand. It knows
 * neither the workbook nor the planning core.
 */
package lotwise.model.replenishment.policy;
