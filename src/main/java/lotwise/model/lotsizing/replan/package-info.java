/**
 * Planning night after night, over the planning core. {@code Replanning} is the way in: it starts
 * from the earlier plan, freezes or steadies it, and reports what changed and what to do now.
 */
package lotwise.model.lotsizing.replan;
