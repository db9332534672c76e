# The comments that `make-report refresh` leaves in a Word draft.
refresh.opening: "This draft was refreshed. What moved in the advice:"
refresh.opening.same: This draft was refreshed. The main figures of the advice are as before.
refresh.opening.then: >-
  Reread your own conclusions: your words were checked only for old figures, and short figures can escape. Any other
  comment marks something that was left for you. After accepting the changes, update the fields (Ctrl+A, then F9), and
  check any table or figure numbers that you typed.
refresh.moved: "{{ title }}: {{ was }} → {{ now }}"
refresh.no_figure: not given
refresh.outdated: This comment no longer applies.
refresh.changed: "This was edited, so it was not rewritten. With the new results, it would read:"
refresh.changed_nearby: "A standard sentence that stood near here was removed or rewritten. With the new results, it would read:"
refresh.absent: With the new results, this would be left out.
refresh.typed_over: This was typed over, so it was not updated. The computed value is now {{ value }}.
refresh.no_value: The new run has no value for this ({{ name }}), so the figure here is out of date.
refresh.stale: This may be out of date, and was not updated.
refresh.stale.pending: >-
  This is out of date, but lies within someone's tracked change. Accept or reject that change, and refresh again.
refresh.stale.deleted: If this deleted or moved text is put back, it will be out of date. Refresh again then.
refresh.stale.now: "{{ was }} was the value of {{ name }}, which is now {{ now }}."
refresh.stale.gone: "{{ was }} was the value of {{ name }}, which the report no longer gives."
refresh.setting: a setting
refresh.dead_reference: This refers to a table or figure that is no longer here.
refresh.table_reordered: "The figures are up to date, but the order of the rows or columns has changed. The rows would now be: {{ order }}."
refresh.table_offered: >-
  The rows, columns or headings of this table have changed. Since it holds your edits, it is kept, and the
  new table is inserted below it. Cells that the new table lacks are out of date.
refresh.figure_pending: >-
  This figure is out of date, but lies within someone's tracked change. Accept or reject that change, and refresh again.
refresh.equation_replaced: >-
  Some equations have changed, and LibreOffice drops their changed parts. If you use it, save the draft there and
  refresh it again, which restores them.
refresh.equation_untracked: Some equations were updated with no tracked change, since LibreOffice cannot track one.
refresh.equation_edited: This equation has changed, but was edited here, so it was left. Copy it from a new draft.
refresh.lost.table: With the new results, this table would be left out. Its figures are out of date.
refresh.lost.figure: With the new results, this figure would be left out. It is out of date.
refresh.lost.equation: With the new results, this equation would be left out.
