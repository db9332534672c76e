# Settings given for one run with --set, shown in the terminal and among the draft's cautions.
notice.setting: >-
  For this run, <code>{{ key }}</code> was set to <code>{{ value }}</code>;
  {% if was %}the species file has <code>{{ was }}</code>{% else %}the species file does not state it{% endif %}.
notice.setting_removed: >-
  For this run, <code>{{ key }}</code> was left out; the species file has <code>{{ was }}</code>.
notice.setting_overridden: >-
  The change to <code>{{ key }}</code> does not apply where the species file gives another value in its
  place: <code>{{ places }}</code>.
