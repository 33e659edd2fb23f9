# Model-written; no native speaker has checked it.
"each value must be a text, a list, or entries that each have a key of their own": "每个值必须是文本、列表，或各有不同键的条目"
"this change does not fit how the YAML is laid out; undo it, and make it in the YAML": "此更改与 YAML 的排版不符；请撤销，然后在 YAML 中更改"
