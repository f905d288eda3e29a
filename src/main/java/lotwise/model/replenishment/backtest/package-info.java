/** Replays the method and an ERP's min-max rule over the last periods of the history. */
package lotwise.model.replenishment.backtest;
