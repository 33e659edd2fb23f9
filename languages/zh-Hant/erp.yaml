# Model-written; no native speaker has checked it.
"\"{1}\" is not a cursor; give one from the feed, or start or now": "「{1}」不是游標；請給出變更清單中的游標，或 start、now"
"the cursor {1} is from another database, or from before this one was restored; read the feed again from its start": "游標 {1} 來自另一個資料庫，或來自本資料庫還原之前；請從頭重新讀取變更清單"
"standing": "貨物狀態"
