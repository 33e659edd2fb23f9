# Model-written; no native speaker has checked it.
"each value must be a text, a list, or entries that each have a key of their own": "mỗi giá trị phải là văn bản, danh sách, hoặc các mục có khóa riêng"
"this change does not fit how the YAML is laid out; undo it, and make it in the YAML": "thay đổi này không hợp với cách trình bày YAML; hãy hoàn tác rồi sửa trong YAML"
