package lotwise.batch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lotwise.input.Choice;
import lotwise.input.Inputs;
import lotwise.input.Message;
import lotwise.input.Setting;
import lotwise.model.Outcome;
import lotwise.report.Column;
import lotwise.report.Document;
import lotwise.report.LocationColumn;
import lotwise.report.Part;
import lotwise.report.Table;
import lotwise.template.Form;
import lotwise.template.InputCopy;

/** Puts a result workbook together. */
final class ResultBook {
  private ResultBook() {}

  static Document of(String name, Answer answer, Outcome outcome, Inputs inputs) {
    List<Part> parts = new ArrayList<>(List.of(Summary.of(name, answer, outcome)));
    parts.addAll(byLocation(outcome.tables(), inputs));
    parts.add(messages(answer.messages()));
    parts.add(WhatWasRead.table(inputs.reading()));
    Map<String, Document.Tab> tabs = tabs(parts);
    parts.addAll(byLocation(InputCopy.of(inputs), inputs));
    return new Document(parts, inputs.settings().text(Setting.CURRENCY), tabs);
  }

  /** What to do runs from Summary to Orders, or to the first table where a model has no Orders. */
  private static Map<String, Document.Tab> tabs(List<Part> results) {
    List<String> names = results.stream().map(Part::name).toList();
    int lastToDo = Math.max(1, Math.max(names.indexOf("Orders"), names.indexOf("Purchase orders")));
    Map<String, Document.Tab> tabs = new HashMap<>();
    names.forEach(
        name ->
            tabs.put(
                name, names.indexOf(name) <= lastToDo ? Document.Tab.TO_DO : Document.Tab.REASONS));
    return tabs;
  }

  static Document rejected(String name, Answer answer, Inputs inputs, Form form) {
    List<Part> parts = new ArrayList<>(List.of(Summary.withoutPlan(name, answer, form.advice())));
    parts.addAll(byLocation(form.toFill(), inputs));
    parts.add(messages(answer.messages()));
    parts.add(WhatWasRead.table(inputs.reading()));
    for (Part part : form.inputs()) {
      parts.addAll(
          part instanceof Table table ? byLocation(List.of(table), inputs) : List.of(part));
    }
    return new Document(parts, inputs.settings().text(Setting.CURRENCY));
  }

  static Document withoutPlan(String name, Answer answer) {
    return new Document(
        List.of(Summary.withoutPlan(name, answer, ""), messages(answer.messages())), "");
  }

  private static List<Table> byLocation(List<Table> tables, Inputs inputs) {
    return inputs.settings().is(Setting.LOCATIONS, Choice.Locations.APART)
        ? tables.stream().map(LocationColumn::addTo).toList()
        : tables;
  }

  private static Table messages(List<Message> messages) {
    return Table.of(
        "Messages",
        List.of(
            Column.text("Level"),
            Column.text("Sheet"),
            Column.text("Cell"),
            Column.prose("Message")),
        messages,
        (message, cells) ->
            cells
                .look(Summary.look(message))
                .text(message.level().label())
                .text(message.place().sheet())
                .text(message.place().address())
                .text(message.text()));
  }
}
