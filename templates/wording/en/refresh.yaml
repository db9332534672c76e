# The comments that `make-report refresh` leaves in a Word draft.
refresh.changed: "With the new results, this would read:"
refresh.changed_nearby: "A standard sentence that stood near here was removed or rewritten. With the new results, it would read:"
refresh.absent: With the new results, this would be left out.
refresh.added: "With the new results, this would be added after here:"
refresh.withdrawn: "With the new results, this text, suggested in an earlier comment, no longer applies:"
refresh.restored: With the new results, this holds again. Disregard the earlier comment on it.
refresh.typed_over: This was typed over, so it was not updated. The computed value is now {{ value }}.
refresh.no_value: The new run has no value for this ({{ name }}), so the figure here is out of date.
refresh.table_reordered: "The figures are up to date, but the order of the rows or columns has changed. The rows would now be: {{ order }}."
refresh.table_replaced: The rows, columns or headings of this table have changed, so it is replaced whole.
refresh.table_offered: >-
  The rows, columns or headings of this table have changed. Since it holds your edits, it is kept, and the
  new table is inserted below it. Cells that the new table lacks are out of date.
refresh.equation_replaced: >-
  This equation has changed. LibreOffice does not track changes to equations, and shows both: there, delete the
  first.
refresh.equation_edited: This equation has changed, but was edited here, so it was left. Copy it from a new draft.
refresh.lost.table: With the new results, this table would be left out. Its figures are out of date.
refresh.lost.figure: With the new results, this figure would be left out. It is out of date.
refresh.lost.equation: With the new results, this equation would be left out.
refresh.gained: This is new to the report. After accepting it, update the numbering (Ctrl+A, then F9).
