# Model-written; no native speaker has checked it.
"\"{1}\" is not a cursor; give one from the feed, or start or now": "“{1}” không phải là con trỏ; hãy dùng con trỏ từ danh sách thay đổi, hoặc start hay now"
"the cursor {1} is from another database, or from before this one was restored; read the feed again from its start": "con trỏ {1} thuộc cơ sở dữ liệu khác, hoặc có từ trước khi cơ sở dữ liệu này được khôi phục; hãy đọc lại danh sách thay đổi từ đầu"
"standing": "tình trạng hàng"
