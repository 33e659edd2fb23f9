# Model-written; no native speaker has checked it.
"each value must be a text, a list, or entries that each have a key of their own": "每個值必須是文字、清單，或各有不同鍵的項目"
"this change does not fit how the YAML is laid out; undo it, and make it in the YAML": "此變更與 YAML 的排版不符；請復原，然後在 YAML 中變更"
