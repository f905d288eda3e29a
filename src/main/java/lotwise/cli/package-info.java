/** The command: arguments, exit codes, the console, JSON and logging. */
package lotwise.cli;
